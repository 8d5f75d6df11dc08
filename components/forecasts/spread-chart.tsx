"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { ForecastResource } from "@/lib/contract/forecasts";
import { SPREAD_STEPS } from "@/lib/domain/forecasts/scores";
import { useWholePercent } from "./use-forecast-text";

function barClass(step: number, outcome: boolean | undefined): string {
  if (outcome === undefined) return "bg-accent";
  return step !== 50 && step > 50 === outcome ? "bg-gain" : "bg-edge";
}

/** The class's answers, with no names. Sized in ems, so that the projector can enlarge it. */
export function SpreadChart(props: { forecast: ForecastResource; className: string }): ReactNode {
  const { spread, result, answerCount, playerCount } = props.forecast;
  const t = useTranslations("forecasts");
  const wholePercent = useWholePercent();
  const bars = SPREAD_STEPS.map((step, at) => ({ step, count: spread?.counts[at] ?? 0 }));
  const most = Math.max(...bars.map(({ count }) => count), 3);
  const summary = bars
    .filter(({ count }) => count > 0)
    .map(({ step, count }) => t("spread.bar", { count, percent: wholePercent(step) }));
  const side = (outcome: boolean): string | false =>
    result?.outcome === outcome && "font-semibold text-gain";
  return (
    <figure className={clsx("flex flex-col gap-[0.2em] tabular-nums", props.className)}>
      <div
        role="img"
        aria-label={[t("spread.label"), ...summary].join(" ")}
        className="flex min-h-0 flex-1 items-end border-b border-edge pt-[1.5em]"
      >
        {bars.map(({ step, count }) => (
          <div
            key={step}
            style={{ height: `${String((100 * count) / most)}%` }}
            className={clsx(
              "relative mx-[0.5%] flex-1 rounded-t-[0.25em] motion-safe:transition-[height] motion-safe:duration-500 print:[print-color-adjust:exact]",
              barClass(step, result?.outcome),
            )}
          >
            <span className="absolute inset-x-0 bottom-full text-center font-semibold">
              {count > 0 && count}
            </span>
          </div>
        ))}
      </div>
      <div aria-hidden className="flex text-center text-[0.85em] text-muted">
        {SPREAD_STEPS.map((step) => (
          <span key={step} className="min-w-0 flex-1">
            {step}
          </span>
        ))}
      </div>
      <div aria-hidden className="flex justify-between text-[0.85em] text-muted">
        <span className={clsx(side(false))}>
          {wholePercent(0)} · {t("answer.no")}
        </span>
        <span className={clsx(side(true))}>
          {t("answer.yes")} · {wholePercent(100)}
        </span>
      </div>
      <figcaption className="text-center">
        {t("spread.answered", { count: answerCount, total: playerCount })}
        {spread && ` · ${t("spread.mean", { percent: wholePercent(spread.meanPercent) })}`}
      </figcaption>
    </figure>
  );
}
