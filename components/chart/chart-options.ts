import {
  TickMarkType,
  type ChartOptions,
  type DeepPartial,
  type UTCTimestamp,
} from "lightweight-charts";
import { SECOND_MS } from "@/lib/domain/time/time";
import { faded, type ChartColours } from "./chart-colours";

export function chartTime(timeMs: number): UTCTimestamp {
  return (timeMs / SECOND_MS) as UTCTimestamp;
}

const TICK_PARTS: Record<TickMarkType, Intl.DateTimeFormatOptions> = {
  [TickMarkType.Year]: { year: "numeric" },
  [TickMarkType.Month]: { month: "short" },
  [TickMarkType.DayOfMonth]: { month: "short", day: "numeric" },
  [TickMarkType.Time]: { timeStyle: "short" },
  [TickMarkType.TimeWithSeconds]: { timeStyle: "short" },
};

/** The look and handling that every chart shares. */
export function chartOptions(
  colours: ChartColours,
  locale: string,
  isIntraday: boolean,
): DeepPartial<ChartOptions> {
  // A trading day is the same day in every time zone.
  const timeZone = isIntraday ? undefined : "UTC";
  const write = (time: UTCTimestamp, parts: Intl.DateTimeFormatOptions): string =>
    new Date(time * SECOND_MS).toLocaleString(locale, { ...parts, timeZone });
  const crosshairLine = { color: colours.muted, labelBackgroundColor: colours.ink };
  return {
    autoSize: true,
    layout: {
      background: { color: "transparent" },
      textColor: colours.muted,
      fontFamily: getComputedStyle(document.body).fontFamily,
      fontSize: 11,
      // The credit that the licence asks for stands under the chart.
      attributionLogo: false,
    },
    grid: { vertLines: { visible: false }, horzLines: { color: faded(colours.line, 0.7) } },
    crosshair: { vertLine: crosshairLine, horzLine: crosshairLine },
    rightPriceScale: { borderVisible: false, entireTextOnly: true },
    timeScale: {
      borderVisible: false,
      timeVisible: isIntraday,
      fixLeftEdge: true,
      // Room for the mark of a trade on the last bar.
      rightOffsetPixels: 24,
      lockVisibleTimeRangeOnResize: true,
      minBarSpacing: 0.1,
      tickMarkFormatter: (time: UTCTimestamp, type: TickMarkType) => write(time, TICK_PARTS[type]),
    },
    localization: {
      locale,
      timeFormatter: (time: UTCTimestamp) =>
        write(time, { dateStyle: "medium", timeStyle: isIntraday ? "short" : undefined }),
    },
    // The wheel and an upward swipe scroll the page; pinching and dragging an axis zoom.
    handleScroll: { mouseWheel: false, vertTouchDrag: false },
    handleScale: { mouseWheel: false },
  };
}
