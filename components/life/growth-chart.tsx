"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import { useId, type CSSProperties, type ReactNode } from "react";
import { ageAt, MONTHS_A_YEAR } from "@/lib/domain/life/months";
import type { LifeView } from "./life-view";
import { useLifeText } from "./use-life-text";

const ROUND_FIGURES = [1, 1.5, 2, 3, 4, 6, 8, 10];

/** The axis grows in a few round steps, so that the picture is not rescaled every month. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * (ROUND_FIGURES.find((figure) => figure * power >= value) ?? 10);
}

/** The chart widens to these in turn, or the first years would be a speck in its corner. */
const SPANS_IN_YEARS = [5, 10, 20, 30];

/** What was paid in and what it has grown to. */
export function GrowthChart({ game, life, portfolio }: LifeView): ReactNode {
  const t = useTranslations("life.chart");
  const text = useLifeText(portfolio.currency);
  const id = useId();
  const years = SPANS_IN_YEARS.find((span) => span * MONTHS_A_YEAR >= life.month) ?? Infinity;
  const span = Math.max(Math.min(years * MONTHS_A_YEAR, life.monthCount), life.month, 1);
  const now = { month: life.month, wealth: portfolio.equity, paidIn: life.paidIn, event: null };
  const points = [...life.months, now];
  const amounts = points.flatMap(({ wealth, paidIn }) => [Number(wealth), Number(paidIn)]);
  // Room for half of the span's pay, so that the first years are a slope and not a spike.
  const top = roundUp(Math.max(...amounts, (span * Number(game.income)) / 2, 1) * 1.05);
  const bottom = Math.min(...amounts, 0);
  const x = (month: number): number => (100 * month) / span;
  const y = (amount: string | number): number => (100 * (top - Number(amount))) / (top - bottom);
  const lineOf = (field: "wealth" | "paidIn"): string =>
    points.map((point) => `${x(point.month).toFixed(2)},${y(point[field]).toFixed(2)}`).join(" ");
  const [wealth, paidIn] = [lineOf("wealth"), lineOf("paidIn")];
  const closed = (line: string, at: number): string =>
    `0,${String(at)} ${line} ${String(x(life.month))},${String(at)}`;
  const tickMonths = MONTHS_A_YEAR * (span > 240 ? 10 : span > 72 ? 5 : 1);
  const ticks = Array.from({ length: Math.floor(span / tickMonths) + 1 }, (_, n) => n * tickMonths);
  const stroke = {
    fill: "none",
    vectorEffect: "non-scaling-stroke",
    strokeLinejoin: "round",
  } as const;
  const at = (month: number, amount: string) => ({
    left: `${String(x(month))}%`,
    top: `${String(y(amount))}%`,
  });
  return (
    <div
      role="img"
      aria-label={t("label", {
        paidIn: text.money(life.paidIn),
        wealth: text.money(portfolio.equity),
      })}
      className="text-[11px] text-muted tabular-nums"
    >
      <div className="relative h-32 lg:h-64">
        <svg
          viewBox="0 0 100 100"
          preserveAspectRatio="none"
          className="size-full overflow-visible"
        >
          <clipPath id={`${id}-above`}>
            <polygon points={closed(paidIn, 0)} />
          </clipPath>
          <clipPath id={`${id}-below`}>
            <polygon points={closed(paidIn, 100)} />
          </clipPath>
          {[top, top / 2, 0].map((level) => (
            <path
              key={level}
              d={`M0,${String(y(level))}H100`}
              className="stroke-line"
              {...stroke}
            />
          ))}
          <polygon points={closed(paidIn, y(0))} className="fill-accent/25" />
          <polygon
            points={closed(wealth, 100)}
            clipPath={`url(#${id}-above)`}
            className="fill-gain/40"
          />
          <polygon
            points={closed(wealth, 0)}
            clipPath={`url(#${id}-below)`}
            className="fill-loss/50"
          />
          <polyline points={paidIn} className="stroke-accent" {...stroke} />
          <polyline points={wealth} strokeWidth={1.75} className="stroke-ink" {...stroke} />
        </svg>
        {[top, top / 2].map((level) => (
          <span
            key={level}
            className={clsx("absolute", life.month < span / 2 ? "right-0" : "left-0")}
            style={{ top: `${String(y(level))}%` }}
          >
            {text.money(level, { notation: "compact", maximumFractionDigits: 1 })}
          </span>
        ))}
        {life.months.map(
          ({ month, paidIn: amount, event }) =>
            event && (
              <EventMark
                key={month}
                event={event}
                className="absolute -translate-1/2"
                style={at(month, amount)}
              />
            ),
        )}
        <span
          className="absolute size-2 -translate-1/2 rounded-full bg-ink"
          style={at(life.month, portfolio.equity)}
        />
      </div>
      <div className="relative mt-1 h-4">
        {ticks.map((month) => (
          <span
            key={month}
            className="absolute whitespace-nowrap"
            style={{
              left: `${String(x(month))}%`,
              translate: `-${String(month && (month === span ? 100 : 50))}%`,
            }}
          >
            {month === 0 ? text.age(0) : ageAt(month)}
          </span>
        ))}
      </div>
    </div>
  );
}

/** Told apart by its direction as well as its colour. */
export function EventMark(props: {
  event: "BILL" | "WINDFALL";
  className?: string;
  style?: CSSProperties;
}): ReactNode {
  const isBill = props.event === "BILL";
  return (
    <svg
      aria-hidden
      viewBox="0 0 10 10"
      style={props.style}
      className={clsx(
        "size-2.5 stroke-surface",
        isBill ? "fill-loss" : "fill-gain",
        props.className,
      )}
    >
      <path d={isBill ? "M0,1H10L5,10Z" : "M0,9H10L5,0Z"} />
    </svg>
  );
}
