"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/lib/client/browser/format";
import type { TaskResource } from "@/lib/contract/assignments";
import type { WorkResource } from "@/lib/contract/submissions";

const OUTCOMES = {
  done: { sign: "✓", look: "bg-gain-soft text-gain" },
  wrong: { sign: "✗", look: "bg-loss-soft text-loss" },
  tooLate: { sign: "!", look: "bg-warn-soft text-warn" },
  unmarked: { sign: "?", look: "bg-accent-soft text-accent" },
  missing: { sign: "–", look: "bg-subtle text-muted" },
};

function outcomeOf(task: TaskResource, work: WorkResource): keyof typeof OUTCOMES {
  if (!work.done) return "missing";
  if (task.kind === "WRITTEN") return "unmarked";
  if (task.kind === "MULTIPLE_CHOICE" && work.choice !== task.correctOption) return "wrong";
  return work.late && work.points === 0 && task.points > 0 ? "tooLate" : "done";
}

const SQUARE =
  "inline-grid h-6 min-w-6 shrink-0 place-items-center rounded-md px-1 text-xs font-semibold";

/** One task of one pupil at a glance: a host's mark, or else a sign. */
export function Outcome({ task, work }: { task: TaskResource; work: WorkResource }): ReactNode {
  const t = useTranslations("marking");
  const format = useFormat();
  const outcome = outcomeOf(task, work);
  const { markedPoints: points } = work;
  const { sign, look } =
    points === null ? OUTCOMES[outcome] : { sign: format.number(points), look: "border" };
  const words =
    points === null ? t(`outcome.${outcome}`) : t("outOf", { points, full: task.points });
  return (
    <span
      role="img"
      aria-label={words}
      title={`${task.description}\n${words}`}
      className={clsx(SQUARE, look)}
    >
      {sign}
    </span>
  );
}

export function OutcomeLegend(): ReactNode {
  const t = useTranslations("marking.outcome");
  return (
    <p aria-hidden className="flex flex-wrap gap-x-3 gap-y-1 px-4 pb-3 text-[13px] text-muted">
      {Object.entries(OUTCOMES).map(([outcome, { sign, look }]) => (
        <span key={outcome}>
          <span className={clsx(SQUARE, look)}>{sign}</span> {t(outcome)}
        </span>
      ))}
    </p>
  );
}
