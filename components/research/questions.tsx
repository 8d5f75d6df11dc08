"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { QUESTIONS, type Question } from "@/lib/domain/research/questions";

interface QuestionsProps {
  offered: readonly Question[];
  asked: Question | undefined;
  onAsk: (question: Question | undefined) => void;
}

export function Questions({ offered, asked, onAsk }: QuestionsProps): ReactNode {
  const t = useTranslations("research");
  if (offered.length === 0) return null;
  return (
    <div role="group" aria-label={t("questionsLabel")} className="flex flex-wrap gap-1.5 px-4 pb-3">
      {offered.map((question) => (
        <button
          key={question}
          type="button"
          aria-pressed={question === asked}
          className={clsx(
            "min-h-8 rounded-full border px-2.5 text-[13px] font-medium",
            question === asked
              ? "border-accent bg-accent text-on-accent"
              : "border-edge/50 hover:bg-subtle",
          )}
          onClick={() => onAsk(question === asked ? undefined : question)}
        >
          {t(`questions.${question}.name`)}
        </button>
      ))}
    </div>
  );
}

/** What a question lets through. */
export function QuestionRule({ question }: { question: Question }): ReactNode {
  const t = useTranslations("research.questions");
  const [first = 0, second = 0] = QUESTIONS[question].map(({ bound }) => Math.abs(bound));
  return t(`${question}.rule`, { first, second });
}
