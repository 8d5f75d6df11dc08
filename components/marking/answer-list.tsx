"use client";

import { useTranslations } from "next-intl";
import { useEffect, useRef, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { playerName } from "@/components/ui/player-name";
import { useFormat } from "@/lib/client/browser/format";
import type { Answer } from "@/lib/client/marking/answers";

interface AnswerListProps {
  answers: readonly Answer[];
  currentId: string;
  onChoose: (userId: string) => void;
}

/** It is one stop for the Tab key: the arrow keys go through it from the field for points. */
export function AnswerList({ answers, currentId, onChoose }: AnswerListProps): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    // `scrollIntoView` would move the page as well.
    const current = list.current?.querySelector<HTMLElement>("[aria-current=true]");
    if (current) list.current?.scrollTo({ top: current.offsetTop - list.current.clientHeight / 2 });
  }, [currentId]);
  return (
    <ul
      ref={list}
      aria-label={t("marking.views.answers")}
      className="relative max-h-64 overflow-y-auto rounded-xl border bg-surface p-1"
    >
      {answers.map(({ pupil, work, isDraft }) => (
        <li key={pupil.userId}>
          <button
            type="button"
            aria-current={pupil.userId === currentId}
            tabIndex={pupil.userId === currentId ? 0 : -1}
            className="flex min-h-8 w-full items-center gap-1.5 rounded-lg px-3 text-left -outline-offset-2 hover:bg-subtle aria-[current=true]:bg-accent-soft aria-[current=true]:font-medium"
            onClick={() => onChoose(pupil.userId)}
          >
            <span className="mr-auto truncate">{playerName(pupil)}</span>
            {isDraft && <Badge tone="accent">{t("marking.draft")}</Badge>}
            {work.late && <Badge tone="warn">{t("coursework.late")}</Badge>}
            {pupil.excused && <Badge>{t("coursework.status.EXCUSED")}</Badge>}
            <span className="min-w-7 text-right tabular-nums">
              {work.markedPoints === null ? "–" : format.number(work.markedPoints)}
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}
