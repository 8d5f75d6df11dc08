"use client";

import { useId, type ReactNode } from "react";
import { profitAt, type Stake } from "@/lib/domain/options/payoff";

const SIZE = 100;
const PADDING = 6;
/** It shows this much beyond the lowest and the highest price that matters. */
const REACH = 0.2;

interface PayoffChartProps {
  stake: Stake;
  breakEvens: readonly number[];
  label: string;
  nowLabel: string;
  priceText: (price: number) => string;
  profitText: (profit: number) => string;
}

/** The drawing stretches to its box, so the words are set in HTML around it. */
export function PayoffChart(props: PayoffChartProps): ReactNode {
  const { stake, breakEvens, label, nowLabel, priceText, profitText } = props;
  const id = useId();
  const marked = [stake.strike, stake.sharePrice, ...breakEvens];
  const [low, high] = [Math.min(...marked) * (1 - REACH), Math.max(...marked) * (1 + REACH)];
  const corners = [low, stake.strike, high];
  const profits = corners.map((price) => profitAt(stake, price));
  const [worst, best] = [Math.min(...profits, 0), Math.max(...profits, 0)];
  const x = (price: number): number => (SIZE * (price - low)) / (high - low);
  const y = (profit: number): number =>
    PADDING + ((SIZE - 2 * PADDING) * (best - profit)) / (best - worst || 1);
  const line = corners.map((price) => [x(price), y(profitAt(stake, price))].join()).join(" ");
  const area = `${[0, y(0)].join()} ${line} ${[SIZE, y(0)].join()}`;
  const now = x(stake.sharePrice);
  return (
    <div
      role="img"
      aria-label={label}
      className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-2 text-xs text-muted tabular-nums"
    >
      <div className="relative col-start-2 h-5">
        <span
          className="absolute -translate-x-1/2 whitespace-nowrap"
          style={{ left: `${String(now)}%` }}
        >
          {nowLabel}
        </span>
      </div>
      <div className="col-start-1 flex flex-col justify-between text-right">
        <span>{profitText(best)}</span>
        <span>{profitText(worst)}</span>
      </div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" className="h-36 w-full">
        <clipPath id={`${id}-gain`}>
          <rect width={SIZE} height={y(0)} />
        </clipPath>
        <clipPath id={`${id}-loss`}>
          <rect y={y(0)} width={SIZE} height={SIZE} />
        </clipPath>
        <polygon points={area} clipPath={`url(#${id}-gain)`} className="fill-gain/20" />
        <polygon points={area} clipPath={`url(#${id}-loss)`} className="fill-loss/20" />
        <g className="fill-none stroke-edge *:[vector-effect:non-scaling-stroke]">
          <line x2={SIZE} y1={y(0)} y2={y(0)} />
          <line x1={now} x2={now} y2={SIZE} strokeDasharray="3 3" />
          <polyline points={line} strokeWidth={2} className="stroke-accent" />
        </g>
      </svg>
      <div className="col-start-2 mt-1 flex justify-between">
        <span>{priceText(low)}</span>
        <span>{priceText(high)}</span>
      </div>
    </div>
  );
}
