"use client";

import { useTranslations } from "next-intl";
import { useId, useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { playerName } from "@/components/ui/player-name";
import { isMarked, type Answer } from "@/lib/client/marking/answers";
import {
  COMMENT_KEYS,
  linesOf,
  withLineToggled,
  type CommentBank,
} from "@/lib/client/marking/comment-bank";
import type { Mark } from "@/lib/client/marking/outbox";
import { MAX_TASK_POINTS } from "@/lib/contract/assignments";
import { MAX_FEEDBACK_LENGTH } from "@/lib/contract/submissions";
import { MarkFields } from "./mark-fields";
import { PupilSteps } from "./pupil-steps";
import { useMarkDraft } from "./use-mark-draft";

const STEPS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };
const SCROLLS: Partial<Record<string, number>> = { PageUp: -0.8, PageDown: 0.8 };

interface AnswerCardProps {
  answer: Answer;
  fullPoints: number;
  bank: CommentBank;
  onSave: (change: Mark["change"]) => void;
  onStep: (by: number) => void;
  onEntered: () => void;
  onOpenPupil: () => void;
}

function AnswerLabels({ answer }: { answer: Answer }): ReactNode {
  const t = useTranslations();
  const { pupil, work, isDraft } = answer;
  return (
    <>
      {pupil.section && <Badge>{pupil.section}</Badge>}
      {isDraft && <Badge tone="accent">{t("marking.draft")}</Badge>}
      {work.late && <Badge tone="warn">{t("coursework.late")}</Badge>}
      {pupil.excused && <Badge>{t("coursework.status.EXCUSED")}</Badge>}
      {pupil.overridePoints !== null && <Badge>{t("marking.overridden")}</Badge>}
    </>
  );
}

/** One pupil's answer with its mark. Each pupil gets a new one, which takes the focus. */
export function AnswerCard(props: AnswerCardProps): ReactNode {
  const { answer, fullPoints, bank, onSave, onStep, onEntered, onOpenPupil } = props;
  const t = useTranslations("marking");
  const { pupil, work } = answer;
  const name = playerName(pupil);
  const draft = useMarkDraft({
    ...{ name, fullPoints, onSave, maxPoints: MAX_TASK_POINTS },
    ...{ points: work.markedPoints, comment: work.comment },
  });
  const textId = useId();
  const field = useRef<HTMLInputElement>(null);
  const text = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // Somebody who goes through the questions or views by arrow key has not finished.
    if (!document.activeElement?.matches("select, [type=radio]")) field.current?.focus();
  }, []);

  const step = (by: number): void => {
    if (draft.save()) onStep(by);
  };
  const toggle = (line: string): void => {
    const comment = withLineToggled(draft.comment, line);
    if (comment.length <= MAX_FEEDBACK_LENGTH) draft.type({ comment });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [by, scroll] = [STEPS[event.key], SCROLLS[event.key]];
    const line = bank[COMMENT_KEYS.indexOf(event.key.toLowerCase())]?.text;
    if (by) step(by);
    else if (scroll) text.current?.scrollBy({ top: scroll * text.current.clientHeight });
    else if (line) toggle(line);
    else return;
    event.preventDefault();
  };
  // The focus stays in its field, and with it a phone's keyboard.
  const keepsFocus = { onMouseDown: (event: { preventDefault(): void }) => event.preventDefault() };
  const given = linesOf(draft.comment);

  return (
    <Card
      title={name}
      action={
        <div className="flex flex-wrap items-center gap-1.5">
          <AnswerLabels answer={answer} />
          <Button size="sm" variant="ghost" className="text-accent" onClick={onOpenPupil}>
            {t("answers.allWork")}
          </Button>
        </div>
      }
    >
      <div className="flex flex-col gap-3">
        <div
          ref={text}
          id={textId}
          role="region"
          aria-label={t("answers.by", { name })}
          tabIndex={0}
          className="max-h-[35dvh] min-h-24 overflow-y-auto rounded-lg bg-subtle px-3 py-2.5 text-[15px] leading-6 whitespace-pre-wrap wrap-anywhere lg:h-[28dvh]"
        >
          {work.done ? work.text : <i className="text-muted">{t("noAnswer")}</i>}
        </div>
        <MarkFields
          draft={draft}
          labels={{ points: t("form.points", { full: fullPoints }), comment: t("form.comment") }}
          pointsProps={{ ref: field, onKeyDown, "aria-describedby": textId }}
          onEntered={onEntered}
        >
          {answer.isDraft && !isMarked(answer) && (
            <p className="text-[13px] text-muted">{t("answers.draftHint")}</p>
          )}
          <div className="flex items-center gap-2" {...keepsFocus}>
            <Button repeatable type="submit" variant="primary" className="mr-auto">
              {t("answers.saveAndNext")}
            </Button>
            <PupilSteps onStep={step} />
          </div>
          {bank.length > 0 && (
            <ul aria-label={t("answers.recent")} className="flex flex-wrap gap-1.5" {...keepsFocus}>
              {bank.map(({ text: line }, place) => (
                <li key={line} className="max-w-full">
                  <button
                    type="button"
                    title={line}
                    aria-pressed={given.includes(line)}
                    className="flex min-h-8 max-w-full items-center gap-2 rounded-lg border px-2 text-[13px] hover:bg-subtle aria-pressed:border-accent aria-pressed:bg-accent-soft sm:max-w-80"
                    onClick={() => toggle(line)}
                  >
                    <kbd className="rounded-sm bg-line px-1.5 font-sans font-semibold uppercase pointer-coarse:hidden">
                      {COMMENT_KEYS[place]}
                    </kbd>{" "}
                    <span className="truncate">{line}</span>
                  </button>
                </li>
              ))}
            </ul>
          )}
        </MarkFields>
        <p className="text-[13px] text-muted pointer-coarse:hidden">{t("answers.keys")}</p>
      </div>
    </Card>
  );
}
