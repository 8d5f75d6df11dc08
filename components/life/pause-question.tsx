"use client";

import clsx from "clsx";
import { MessageCircleQuestion, TrendingDown, type LucideIcon } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { PauseReasons } from "@/lib/contract/clock";
import type { GameResource } from "@/lib/contract/games";
import { STARTING_AGE } from "@/lib/domain/life/months";

const CRASH_QUESTIONS = 4;
const LAST_QUESTION_YEARS = 45;

interface Question {
  icon: LucideIcon;
  title: string;
  facts: (string | false)[];
  text: string;
}

function trendOf(percent: number | null): string {
  if (percent === null) return "UNKNOWN";
  return percent > 0 ? "UP" : percent < 0 ? "DOWN" : "FLAT";
}

function useQuestions({ crash, milestone }: PauseReasons): Question[] {
  const t = useTranslations("lesson.pause");
  const questions: Question[] = [];
  if (crash) {
    questions.push({
      icon: TrendingDown,
      title: t("crash"),
      facts: [t("fall", { percent: crash.fallPercent })],
      text: t(`crashes.${String(((crash.number - 1) % CRASH_QUESTIONS) + 1)}`),
    });
  }
  if (milestone) {
    const { years, marketPercent, pricesPercent } = milestone;
    const trends = { market: trendOf(marketPercent), prices: trendOf(pricesPercent) };
    questions.push({
      icon: MessageCircleQuestion,
      title: t("milestone", { years, age: STARTING_AGE + years }),
      facts: [
        marketPercent !== null && t("market", { ...trends, percent: Math.abs(marketPercent) }),
        pricesPercent !== null && t("prices", { cost: 100 + pricesPercent }),
      ],
      text: t(`years.${String(Math.min(years, LAST_QUESTION_YEARS))}`, trends),
    });
  }
  return questions;
}

/** Why the clock has paused, with a question; else nothing. Sized in ems, so that the projector can enlarge it. */
export function PauseQuestion(props: { game: GameResource; className?: string }): ReactNode {
  const t = useTranslations("lesson.pause");
  const questions = useQuestions(props.game.clock.pausedFor ?? {});
  if (questions.length === 0) return null;
  return (
    <section
      role="status"
      aria-label={t("label")}
      className={clsx(
        "flex shrink-0 gap-[1em] rounded-[0.7em] border border-warn bg-warn-soft p-[0.8em] max-md:flex-col",
        props.className,
      )}
    >
      {questions.map(({ icon: Icon, title, facts, text }) => (
        <div key={title} className="flex flex-1 flex-col gap-[0.4em] text-pretty">
          <p>
            <Icon
              aria-hidden
              className="mr-[0.4em] inline size-[1.1em] align-[-0.15em] text-warn"
            />
            <strong className="font-semibold">{title}</strong> {facts.filter(Boolean).join(" ")}
          </p>
          <p className="text-[1.2em] leading-snug font-semibold">{text}</p>
        </div>
      ))}
    </section>
  );
}
