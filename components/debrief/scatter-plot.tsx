"use client";

import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { axisFor } from "./scatter-axis";

/** In the order of drawing. Each has a shape of its own, for paper and for the colour-blind. */
const SHAPES = {
  cash: <rect x={-6} y={-6} width={12} height={12} className="fill-none stroke-ink stroke-2" />,
  player: <circle r={4.5} className="fill-accent/55" />,
  benchmark: <path d="M0-8 8 0 0 8-8 0z" className="fill-ink stroke-surface" />,
  own: <circle r={5} className="fill-surface stroke-accent stroke-3" />,
};
const KINDS = Object.keys(SHAPES) as (keyof typeof SHAPES)[];

export interface Dot {
  id: string;
  kind: keyof typeof SHAPES;
  x: number;
  y: number;
  text: string;
}

interface ScatterPlotProps {
  /** What the picture shows, for those who cannot see it. */
  summary: string;
  dots: readonly Dot[];
  names: Record<Dot["kind"], string>;
  xLabel: string;
  yLabel: string;
  /** Shown until a dot is pointed at. */
  hint: string;
  tickText: (value: number) => string;
  /** Where the two axes have different units. */
  xTickText?: (value: number) => string;
}

const HEIGHT = 260;

/** Widths are percentages, so it fits any screen or paper without scaling its text. */
export function ScatterPlot(props: ScatterPlotProps): ReactNode {
  const { summary, dots, names, xLabel, yLabel, hint, tickText, xTickText = tickText } = props;
  const [chosenId, setChosenId] = useState<string>();
  const across = axisFor(dots.map(({ x }) => x));
  const up = axisFor(dots.map(({ y }) => y));
  const xOf = (x: number): string => `${100 * across.shareOf(x)}%`;
  const yOf = (y: number): number => HEIGHT * (1 - up.shareOf(y));
  const [cash, benchmark] = ["cash", "benchmark"].map((kind) => dots.find((d) => d.kind === kind));
  const right = across.ticks.at(-1) ?? 0;
  return (
    <figure className="text-xs">
      <p className="text-muted">↑ {yLabel}</p>
      <div className="pt-3 pr-4 pb-6 pl-13">
        <svg role="img" aria-label={summary} height={HEIGHT} className="w-full overflow-visible">
          {up.ticks.map((tick) => (
            <g key={tick} transform={`translate(0 ${yOf(tick)})`}>
              <line x2="100%" className={tick === 0 ? "stroke-edge" : "stroke-line"} />
              <text x={-10} y={4} textAnchor="end" className="fill-muted">
                {tickText(tick)}
              </text>
            </g>
          ))}
          {across.ticks.map((tick) => (
            <text
              key={tick}
              x={xOf(tick)}
              y={HEIGHT + 19}
              textAnchor="middle"
              className="fill-muted"
            >
              {xTickText(tick)}
            </text>
          ))}
          {cash && benchmark && benchmark.x > 0 && (
            // An inner picture cuts the line off at the plot's edges.
            <svg height={HEIGHT}>
              <line
                y1={yOf(cash.y)}
                x2="100%"
                y2={yOf(cash.y + ((benchmark.y - cash.y) * right) / benchmark.x)}
                strokeDasharray="5 4"
                className="stroke-ink"
              />
            </svg>
          )}
          {KINDS.flatMap((kind) => dots.filter((dot) => dot.kind === kind)).map((dot) => (
            <svg
              key={dot.id}
              x={xOf(dot.x)}
              y={yOf(dot.y)}
              overflow="visible"
              onPointerEnter={() => setChosenId(dot.id)}
            >
              <circle
                r={11}
                className={clsx("fill-transparent", dot.id === chosenId && "stroke-ink")}
              />
              {SHAPES[dot.kind]}
            </svg>
          ))}
        </svg>
      </div>
      <p className="text-right text-muted">{xLabel} →</p>
      <figcaption className="mt-2 text-[13px]">
        <ul className="flex flex-wrap gap-x-4 gap-y-1">
          {KINDS.filter((kind) => dots.some((dot) => dot.kind === kind)).map((kind) => (
            <li key={kind} className="flex items-center gap-1.5">
              <svg aria-hidden viewBox="-9 -9 18 18" className="size-4 shrink-0">
                {SHAPES[kind]}
              </svg>
              {names[kind]}
            </li>
          ))}
        </ul>
        <p className="mt-2 text-muted wrap-anywhere print:hidden">
          {dots.find(({ id }) => id === chosenId)?.text ?? hint}
        </p>
      </figcaption>
    </figure>
  );
}
