"use client";

import { AreaSeries, createChart, LineSeries, LineStyle, type LineData } from "lightweight-charts";
import { useLocale } from "next-intl";
import { useEffect, useRef, type ReactNode } from "react";
import { isDay } from "@/lib/client/browser/format";
import type { PerformanceResource } from "@/lib/contract/portfolios";
import { DAY_MS, endOfDay, SECOND_MS } from "@/lib/domain/time/time";
import { faded, useChartColours } from "./chart-colours";
import { chartOptions, chartTime } from "./chart-options";

type Curve = PerformanceResource["curve"];

const LONGEST_INTRADAY_MS = 8 * DAY_MS;

function timeMsOf(date: string): number {
  return isDay(date) ? endOfDay(date) : Date.parse(date);
}

/** The chart takes one point a second, so of several the last is kept. */
function lineOf(curve: Curve, field: "equity" | "benchmark"): LineData[] {
  const bySecond = new Map<number, number>();
  for (const point of curve) {
    const value = point[field];
    if (value !== null)
      bySecond.set(Math.floor(timeMsOf(point.date) / SECOND_MS) * SECOND_MS, Number(value));
  }
  return [...bySecond].map(([timeMs, value]) => ({ time: chartTime(timeMs), value }));
}

function isDrawnByHours(curve: Curve): boolean {
  const [first, last] = [curve[0]?.date, curve.at(-1)?.date];
  if (!first || !last || isDay(first)) return false;
  return timeMsOf(last) - timeMsOf(first) < LONGEST_INTRADAY_MS;
}

export function EquityCanvas({ curve }: { curve: Curve }): ReactNode {
  const locale = useLocale();
  const colours = useChartColours();
  const element = useRef<HTMLDivElement>(null);
  const draw = useRef<(curve: Curve) => void>(null);
  const isIntraday = isDrawnByHours(curve);

  useEffect(() => {
    if (!element.current) return;
    const chart = createChart(element.current, chartOptions(colours, locale, isIntraday));
    const axis = new Intl.NumberFormat(locale, { maximumFractionDigits: 0 });
    const priceFormat = {
      type: "custom",
      minMove: 1,
      formatter: (value: number) => axis.format(value),
    } as const;
    const shared = { priceFormat, priceLineVisible: false };
    const benchmark = chart.addSeries(LineSeries, {
      ...shared,
      color: colours.muted,
      lineWidth: 2,
      lineStyle: LineStyle.Dashed,
    });
    const equity = chart.addSeries(AreaSeries, {
      ...shared,
      lineWidth: 2,
      lineColor: colours.accent,
      topColor: faded(colours.accent, 0.18),
      bottomColor: faded(colours.accent, 0),
    });
    draw.current = (points) => {
      benchmark.setData(lineOf(points, "benchmark"));
      equity.setData(lineOf(points, "equity"));
      chart.timeScale().fitContent();
    };
    return () => chart.remove();
  }, [colours, locale, isIntraday]);
  // A new look makes a new chart, which must be filled again.
  useEffect(() => draw.current?.(curve), [colours, locale, isIntraday, curve]);

  return <div ref={element} aria-hidden className="absolute inset-0" />;
}
