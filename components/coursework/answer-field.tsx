import clsx from "clsx";
import { Check, X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Textarea } from "@/components/ui/field";
import type { Answer } from "@/lib/client/coursework/answer-drafts";
import type { TaskResource } from "@/lib/contract/assignments";
import { MAX_ANSWER_LENGTH } from "@/lib/contract/submissions";
import { headingIdOf } from "./task-card";

const COUNTED_FROM = 0.9 * MAX_ANSWER_LENGTH;

/** Word processors paste their line and page breaks as control characters. */
export function withoutControls(text: string): string {
  return text.replace(/[\v\f]/g, "\n").replace(/[^\P{Cc}\t\n]/gu, "");
}

export function OwnText({ text }: { text: string }): ReactNode {
  return (
    <p className="rounded-lg bg-subtle px-3 py-2.5 whitespace-pre-wrap wrap-anywhere">{text}</p>
  );
}

interface AnswerFieldProps {
  task: TaskResource;
  answer: Answer;
  isFinal?: boolean;
  /** Once it may be known. */
  correctOption?: number | null;
  onChange: (answer: Answer) => void;
  /** The answer is complete for now. */
  onPause?: () => void;
}

function Choices(props: AnswerFieldProps): ReactNode {
  const t = useTranslations("coursework.answer");
  const { task, answer, isFinal, correctOption = null, onChange, onPause } = props;
  return (
    <div role="radiogroup" aria-labelledby={headingIdOf(task)} className="flex flex-col gap-2">
      {task.options?.map((option, choice) => {
        const isChosen = answer.choice === choice;
        const isRight = correctOption === choice;
        const isWrong = isChosen && correctOption !== null && !isRight;
        return (
          <label
            key={choice}
            className={clsx(
              "flex min-h-10 flex-wrap items-center gap-x-2.5 gap-y-1 rounded-lg border px-3 py-2",
              isRight && "border-gain",
              isWrong && "border-loss",
              isChosen && correctOption === null && "border-accent bg-accent-soft",
              !isFinal && "cursor-pointer hover:border-edge",
            )}
          >
            <input
              type="radio"
              name={task.id}
              className="size-5 shrink-0 accent-accent"
              checked={isChosen}
              // A disabled button would hardly show which was chosen.
              aria-disabled={isFinal}
              onChange={() => {
                if (isFinal) return;
                onChange({ text: "", choice });
                onPause?.();
              }}
            />
            <span className="min-w-0 flex-[1_1_8rem] wrap-anywhere">{option}</span>
            {isRight && (
              <Badge tone="gain">
                <Check aria-hidden /> {t("right")}
              </Badge>
            )}
            {isWrong && (
              <Badge tone="loss">
                <X aria-hidden /> {t("wrong")}
              </Badge>
            )}
          </label>
        );
      })}
    </div>
  );
}

export function AnswerField(props: AnswerFieldProps): ReactNode {
  const t = useTranslations("coursework.answer");
  const { task, answer, isFinal, onChange, onPause } = props;
  const { text } = answer;
  if (task.options) return <Choices {...props} />;
  if (isFinal)
    return text.trim() ? <OwnText text={text} /> : <p className="text-muted">{t("none")}</p>;
  // No `maxLength`, which would silently cut off what is pasted.
  const isTooLong = text.length > MAX_ANSWER_LENGTH;
  return (
    <>
      <Textarea
        aria-labelledby={headingIdOf(task)}
        aria-invalid={isTooLong || undefined}
        // A browser's own memory of the form would outlive the sign-in.
        autoComplete="off"
        placeholder={t("placeholder")}
        className="h-auto! max-h-[70vh] leading-6 field-sizing-content"
        value={text}
        onChange={({ target }) => onChange({ text: withoutControls(target.value), choice: null })}
        onBlur={onPause}
      />
      {text.length >= COUNTED_FROM && (
        <p className={clsx("text-[13px] tabular-nums", isTooLong ? "text-loss" : "text-muted")}>
          {t("length", { count: text.length, max: MAX_ANSWER_LENGTH })}
        </p>
      )}
    </>
  );
}
