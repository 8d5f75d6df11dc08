"use client";

import { useLocale, useTranslations } from "next-intl";
import { useEffect, useMemo, useRef, type ReactNode } from "react";
import { glancePlaces, isDay } from "@/lib/client/browser/format";
import { useChartColours } from "./chart-colours";
import type { ChartPoint, TradeMark } from "./chart-points";
import { PriceDrawing } from "./price-drawing";
import type { PriceLevel } from "./price-levels";
import type { TimeAxis } from "./time-axis";

interface ChartCanvasProps {
  points: readonly ChartPoint[];
  marks: readonly TradeMark[];
  levels: readonly PriceLevel[];
  candles: boolean;
  averages: boolean;
  /** The price of the unfinished last bar, where the clock is running. */
  livePrice: string | undefined;
  /** The reader's zoom is kept until this changes. */
  viewKey: string;
  onPoint: (point: ChartPoint | undefined) => void;
  onAxis?: (axis: TimeAxis) => void;
}

export function ChartCanvas(props: ChartCanvasProps): ReactNode {
  const { points, marks, levels, candles, averages, livePrice, viewKey, onPoint, onAxis } = props;
  const t = useTranslations();
  const locale = useLocale();
  const colours = useChartColours();
  const element = useRef<HTMLDivElement>(null);
  const drawing = useRef<PriceDrawing>(null);

  const last = points.at(-1)?.bar;
  const isIntraday = last !== undefined && !isDay(last.date);
  const pricePlaces = glancePlaces(last?.close ?? 1);
  const look = useMemo(
    () => ({ colours, locale, isIntraday, candles, averages, pricePlaces }),
    [colours, locale, isIntraday, candles, averages, pricePlaces],
  );

  // A new look makes a new drawing, so each later effect runs again with it.
  useEffect(() => {
    if (!element.current) return;
    const made = new PriceDrawing(element.current, look, onPoint);
    drawing.current = made;
    return () => made.remove();
  }, [look, onPoint]);
  useEffect(() => drawing.current?.show(points), [look, points]);
  useEffect(
    () => drawing.current?.mark(marks, (type) => t(`common.tradeType.${type}`)),
    [look, marks, t],
  );
  useEffect(
    () => drawing.current?.drawLevels(levels, (name) => t(`stock.chart.levels.${name}`)),
    [look, levels, t],
  );
  useEffect(() => drawing.current?.fit(), [look, viewKey]);
  useEffect(() => onAxis && drawing.current?.watchAxis(onAxis), [look, points, onAxis]);
  useEffect(() => {
    if (livePrice) drawing.current?.follow(Number(livePrice));
  }, [look, points, livePrice]);

  return <div ref={element} aria-hidden className="absolute inset-0" />;
}
