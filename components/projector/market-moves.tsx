"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import type { BenchmarkCurveResource, SharedLifeResource } from "@/lib/contract/leaderboard";
import { MONTHS_A_YEAR, monthsSince } from "@/lib/domain/life/months";

/** From this fall on, the distance from the peak is shown as a warning. */
const SHARP_FALL_PERCENT = -10;

/** On a curve of decades a crash is a small dent, so these say what just happened. */
export function MarketMoves(props: {
  curve: BenchmarkCurveResource["curve"];
  life: SharedLifeResource;
}): ReactNode {
  const { curve, life } = props;
  const t = useTranslations("leaderboard.life");
  const format = useFormat();
  const levelOf = (point = curve[0]): number => 100 + Number(point?.returnPercent ?? 0);
  const last = curve.at(-1);
  const nowMs = Date.parse(last?.date ?? "");
  const yearAgo = curve.findLast(
    ({ date }) => monthsSince(Date.parse(date), nowMs) >= MONTHS_A_YEAR,
  );
  const peak = curve.reduce((most, point) => Math.max(most, levelOf(point)), 0);
  const changeFrom = (level: number): number => 100 * (levelOf(last) / level - 1);
  const figures = [
    ["lastYear", changeFrom(levelOf(yearAgo))],
    ["fromPeak", changeFrom(peak)],
    ["prices", Number(life.inflationPercent)],
  ] as const;
  return (
    <dl className="grid grid-cols-3 gap-[0.3em] text-center">
      {figures.map(([name, percent]) => (
        <div
          key={name}
          className={`flex flex-col justify-between rounded-[0.3em] py-[0.2em] ${
            name !== "prices" && percent <= SHARP_FALL_PERCENT
              ? "bg-loss-soft text-loss"
              : "bg-subtle"
          }`}
        >
          <dt className="text-[0.7em]">{t(name)}</dt>
          <dd className="text-[1.2em] font-bold tabular-nums">
            {format.percent(percent.toFixed(0), { ...SIGNED, minimumFractionDigits: 0 })}
          </dd>
        </div>
      ))}
    </dl>
  );
}
