"use client";

import clsx from "clsx";
import type { ReactNode } from "react";
import { axisFor } from "@/components/debrief/scatter-axis";
import { useLifeText } from "@/components/life/use-life-text";
import { ageAt, MONTHS_A_YEAR } from "@/lib/domain/life/months";

/** Each has a stroke of its own, for paper and for the colour-blind. */
const LOOKS = {
  own: { className: "stroke-ink", strokeWidth: 2.25 },
  middle: { className: "stroke-accent", strokeWidth: 1.5 },
  other: { className: "stroke-muted", strokeWidth: 1.5, strokeDasharray: "5 4" },
};

type Amounts = readonly string[];

interface AgeChartProps {
  /** What the picture shows, for those who cannot see it. */
  summary: string;
  currency: string;
  months: readonly number[];
  /** Without `low` it rises from zero. */
  area: { name: string; high: Amounts; low?: Amounts };
  lines: readonly { name: string; look: keyof typeof LOOKS; amounts: Amounts }[];
}

/** Money over a saver's ages. Its text is HTML, so it keeps its size on any screen. */
export function AgeChart({ summary, currency, months, area, lines }: AgeChartProps): ReactNode {
  const text = useLifeText(currency);
  const all = [area.high, area.low ?? [], ...lines.map(({ amounts }) => amounts)];
  const { ticks, shareOf } = axisFor(all.flat().map(Number));
  const span = Math.max(months.at(-1) ?? 0, 1);
  const y = (amount: string | number): string => (100 * (1 - shareOf(Number(amount)))).toFixed(2);
  const x = (month: number): string => ((100 * month) / span).toFixed(2);
  const pointsOf = (amounts?: Amounts): string[] =>
    months.map((month, at) => `${x(month)},${y(amounts?.[at] ?? 0)}`);
  const step = MONTHS_A_YEAR * (span > 240 ? 10 : span > 72 ? 5 : 1);
  const ages = Array.from({ length: Math.floor(span / step) + 1 }, (_, at) => at * step);
  return (
    <figure className="text-xs tabular-nums xl:text-[13px]">
      <div role="img" aria-label={summary} className="pt-4 text-muted">
        <div className="relative h-48 lg:h-64">
          <svg
            viewBox="0 0 100 100"
            preserveAspectRatio="none"
            className="size-full overflow-visible fill-none *:[vector-effect:non-scaling-stroke]"
            strokeLinejoin="round"
          >
            {ticks.map((tick) => (
              <path key={tick} d={`M0,${y(tick)}H100`} className="stroke-line" />
            ))}
            <polygon
              points={[...pointsOf(area.high), ...pointsOf(area.low).reverse()].join(" ")}
              className="fill-accent/25"
            />
            {lines.toReversed().map(({ name, look, amounts }) => (
              <polyline key={name} points={pointsOf(amounts).join(" ")} {...LOOKS[look]} />
            ))}
          </svg>
          {ticks.filter(Boolean).map((tick) => (
            <span key={tick} className="absolute -translate-y-full" style={{ top: `${y(tick)}%` }}>
              {text.money(tick, { notation: "compact", maximumFractionDigits: 2 })}
            </span>
          ))}
        </div>
        <div className="relative mt-1 h-4">
          {ages.map((month) => (
            <span
              key={month}
              className={clsx(
                "absolute whitespace-nowrap",
                month === span ? "-translate-x-full" : month > 0 && "-translate-x-1/2",
              )}
              style={{ left: `${x(month)}%` }}
            >
              {month === 0 ? text.age(0) : ageAt(month)}
            </span>
          ))}
        </div>
      </div>
      <figcaption className="mt-2 flex flex-wrap gap-x-4 gap-y-1">
        {lines.map(({ name, look }) => (
          <span key={name} className="flex items-center gap-1.5">
            <svg aria-hidden className="h-2 w-4 shrink-0">
              <path d="M0,4H16" {...LOOKS[look]} />
            </svg>
            {name}
          </span>
        ))}
        <span className="flex items-center gap-1.5">
          <span className="h-2.5 w-4 shrink-0 rounded-xs bg-accent/25" /> {area.name}
        </span>
      </figcaption>
    </figure>
  );
}
