"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useBoardText } from "@/components/leaderboard/use-board-text";
import { Change } from "@/components/ui/change";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import { useBenchmarkCurve } from "@/lib/client/results/leaderboard-queries";
import type { GameResource } from "@/lib/contract/games";
import type { SharedLifeResource } from "@/lib/contract/leaderboard";
import { MarketMoves } from "./market-moves";

/** The first days are drawn on a scale that leaves room, so that a small move looks small. */
const FEWEST_STEPS = 20;
const LEAST_REACH_PERCENT = 2;

/** Plain SVG: its strokes and labels grow with the screen, and a new day only changes a path. */
function Curve({ percents, label }: { percents: number[]; label: string }): ReactNode {
  const format = useFormat();
  const top = Math.ceil(percents.reduce((a, b) => Math.max(a, b), LEAST_REACH_PERCENT));
  const bottom = Math.floor(percents.reduce((a, b) => Math.min(a, b), -LEAST_REACH_PERCENT));
  const yOf = (percent: number): string => ((100 * (top - percent)) / (top - bottom)).toFixed(2);
  const xOf = (step: number): string =>
    ((100 * step) / Math.max(percents.length - 1, FEWEST_STEPS)).toFixed(2);
  const line = `M${percents.map((percent, step) => `${xOf(step)},${yOf(percent)}`).join("L")}h0`;
  const axis = (percent: number): string =>
    format.percent(String(percent), { ...SIGNED, minimumFractionDigits: 0 });
  return (
    <div role="img" aria-label={label} className="flex min-h-0 flex-1 gap-[0.4em]">
      <div className="flex min-w-[3em] flex-col justify-between text-right text-[0.75em] text-muted tabular-nums">
        <span>{axis(top)}</span>
        <span>{axis(bottom)}</span>
      </div>
      <div className="relative flex-1">
        <svg
          viewBox="0 0 100 100"
          preserveAspectRatio="none"
          className="absolute size-full overflow-visible *:[vector-effect:non-scaling-stroke]"
        >
          <path d={`${line}V${yOf(0)}H0Z`} className="fill-accent/15" />
          <path d={`M0,${yOf(0)}H100`} strokeDasharray="6" className="stroke-muted" />
          <path
            d={line}
            strokeWidth="0.15em"
            strokeLinecap="round"
            strokeLinejoin="round"
            className="fill-none stroke-accent"
          />
        </svg>
      </div>
    </div>
  );
}

export function BenchmarkPanel(props: {
  game: GameResource;
  life: SharedLifeResource | null;
}): ReactNode {
  const { game, life } = props;
  const t = useTranslations("leaderboard.projector");
  const format = useFormat();
  const text = useBoardText();
  const { benchmark, curve = [] } = useBenchmarkCurve(game).data ?? {};
  if (!benchmark || !curve[0]) return null;
  const name = text.nameOf(benchmark);
  const change = format.percent(benchmark.returnPercent, SIGNED);
  return (
    <section className="flex min-h-0 flex-1 flex-col gap-[0.4em] rounded-[0.5em] border bg-surface p-[0.7em]">
      <div className="flex items-center justify-between gap-[0.5em]">
        <div className="min-w-0">
          <h2 className="line-clamp-2 font-semibold">{name}</h2>
          <p className="text-[0.75em] text-muted">
            {life ? t("sinceStart") : t("since", { date: format.moment(curve[0].date) })}
          </p>
        </div>
        <Change percent={benchmark.returnPercent} className="text-[1.6em] font-bold" />
      </div>
      <Curve
        percents={curve.map(({ returnPercent }) => Number(returnPercent))}
        label={t("chart", { name, change })}
      />
      {life && life.month > 0 && <MarketMoves curve={curve} life={life} />}
    </section>
  );
}
