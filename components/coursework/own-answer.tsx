import { CloudCheck, LoaderCircle } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { mayPassLater, obstacleTo, type Answer } from "@/lib/client/coursework/answer-drafts";
import type { Autosave } from "@/lib/client/coursework/use-autosave";
import type { TaskResource } from "@/lib/contract/assignments";
import type { WorkResource } from "@/lib/contract/submissions";
import { AnswerField, OwnText } from "./answer-field";

/** A text that the server will not take. It stays until its pupil lets it go. */
export function UnsavedText(props: {
  why: string;
  text: string;
  onDiscard: () => void;
}): ReactNode {
  const t = useTranslations("coursework.draft");
  return (
    <div className="flex flex-col gap-2">
      <Notice tone="warn">{props.why}</Notice>
      {props.text && <OwnText text={props.text} />}
      <Button size="sm" className="self-start" onClick={props.onDiscard}>
        {t("discard")}
      </Button>
    </div>
  );
}

interface OwnAnswerProps {
  task: TaskResource;
  work: WorkResource;
  autosave: Autosave;
}

function SaveState({ task, work, autosave }: OwnAnswerProps): ReactNode {
  const t = useTranslations("coursework.draft");
  const errorText = useErrorText();
  const [draft, failure] = [autosave.drafts[task.id], autosave.failures[task.id]];
  if (draft && failure !== undefined) {
    if (mayPassLater(failure)) return <Notice tone="warn">{t("waiting")}</Notice>;
    return <Notice tone="error">{t("refused", { reason: errorText(failure) })}</Notice>;
  }
  return (
    <p className="flex min-h-5 items-center gap-1.5 text-[13px] text-muted [&>svg]:size-4">
      {draft && (
        <>
          <LoaderCircle aria-hidden /> {t("saving")}
        </>
      )}
      {!draft && work.revision > 0 && (
        <>
          <CloudCheck aria-hidden /> {t("saved")}
        </>
      )}
    </p>
  );
}

/** A pupil's answer to one question, with how far it is saved. */
export function OwnAnswer(props: OwnAnswerProps): ReactNode {
  const t = useTranslations("coursework");
  const { task, work, autosave } = props;
  const { saver } = autosave;
  const draft = autosave.drafts[task.id];
  const obstacle = draft && obstacleTo(draft, work);
  const wordsOf = ({ text, choice }: Answer): string => task.options?.[choice ?? -1] ?? text;
  const discard = (): void => saver.discard(task.id);
  return (
    <>
      <AnswerField
        task={task}
        answer={work.final ? work : (draft ?? work)}
        isFinal={work.final !== null}
        correctOption={work.correctOption}
        onChange={(answer) => saver.edit(work, answer)}
        onPause={() => void saver.save()}
      />
      {work.explanation && <p className="whitespace-pre-line wrap-anywhere">{work.explanation}</p>}
      {work.final && work.points === null && (
        <p className="text-[13px] text-muted">{t(`answer.waits.${task.kind}`)}</p>
      )}
      {!work.final && !obstacle && <SaveState {...props} />}
      {draft && work.final && obstacle && (
        <UnsavedText
          why={t(`draft.final.${work.final}`)}
          text={wordsOf(draft)}
          onDiscard={discard}
        />
      )}
      {obstacle === "changed" && (
        <div className="flex flex-col gap-2">
          <Notice tone="warn">{t("draft.changed")}</Notice>
          <OwnText text={wordsOf(work) || t("answer.none")} />
          <div className="flex flex-wrap gap-2">
            <Button size="sm" onClick={() => saver.overrule(work)}>
              {t("draft.keepMine")}
            </Button>
            <Button size="sm" onClick={discard}>
              {t("draft.takeOther")}
            </Button>
          </div>
        </div>
      )}
    </>
  );
}

/** Drafts whose question, or whole assignment, is no longer there. */
export function StrayDrafts(props: {
  autosave: Autosave;
  tasks: readonly TaskResource[];
}): ReactNode {
  const t = useTranslations("coursework.draft");
  const { drafts, saver } = props.autosave;
  return Object.entries(drafts)
    .filter(([taskId]) => !props.tasks.some(({ id }) => id === taskId))
    .map(([taskId, draft]) => (
      <UnsavedText
        key={taskId}
        why={t("stray")}
        text={draft?.text ?? ""}
        onDiscard={() => saver.discard(taskId)}
      />
    ));
}
