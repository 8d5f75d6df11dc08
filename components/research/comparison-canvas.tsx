"use client";

import { createChart, LineSeries, LineStyle, type IChartApi } from "lightweight-charts";
import { useLocale } from "next-intl";
import { useEffect, useRef, type ReactNode } from "react";
import { useChartColours } from "@/components/chart/chart-colours";
import { chartOptions, chartTime } from "@/components/chart/chart-options";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import { startOfDay, type Day } from "@/lib/domain/time/time";
import { lookAt } from "./line-looks";

export interface ComparedLine {
  ticker: string;
  points: { date: Day; percent: number }[];
}

export function ComparisonCanvas({ lines }: { lines: ComparedLine[] }): ReactNode {
  const locale = useLocale();
  const format = useFormat();
  const colours = useChartColours();
  const element = useRef<HTMLDivElement>(null);
  const shown = useRef<IChartApi>(null);

  useEffect(() => {
    if (!element.current) return;
    const chart = createChart(element.current, chartOptions(colours, locale, false));
    shown.current = chart;
    return () => {
      shown.current = null;
      chart.remove();
    };
  }, [colours, locale]);

  useEffect(() => {
    const chart = shown.current;
    if (!chart) return;
    const formatter = (percent: number): string =>
      format.percent(percent.toFixed(1), {
        ...SIGNED,
        minimumFractionDigits: 0,
        maximumFractionDigits: 1,
      });
    const drawn = lines.map(({ points }, place) => {
      const { colour, dashed } = lookAt(place);
      const series = chart.addSeries(LineSeries, {
        color: colours[colour],
        lineWidth: 2,
        lineStyle: dashed ? LineStyle.Dotted : LineStyle.Solid,
        priceLineVisible: false,
        priceFormat: { type: "custom", minMove: 0.1, formatter },
      });
      series.setData(
        points.map(({ date, percent }) => ({ time: chartTime(startOfDay(date)), value: percent })),
      );
      return series;
    });
    chart.timeScale().fitContent();
    return () => {
      if (shown.current === chart) for (const series of drawn) chart.removeSeries(series);
    };
  }, [colours, locale, format, lines]);

  return <div ref={element} aria-hidden className="absolute inset-0" />;
}
