import { Decimal } from "@/lib/domain/money/decimal";
import { flatBar } from "@/lib/domain/orders/fill-rules";
import type { Ohlc } from "@/lib/domain/prices/prices";
import { DAY_MS, MINUTE_MS, type Day } from "@/lib/domain/time/time";
import type { LiveState, LoggedPrice } from "./live-state";
import type { DatedBar, Poll } from "./poll";

export function rangeOf(last: string, bars: readonly Ohlc[]): Ohlc {
  const all = [...bars, flatBar(last)];
  return {
    open: bars[0]?.open ?? last,
    high: Decimal.max(...all.map(({ high }) => high)).toString(),
    low: Decimal.min(...all.map(({ low }) => low)).toString(),
    close: last,
  };
}

export function quoteAt(timeMs: number, price: string, closesDay: boolean): LoggedPrice {
  return { kind: "QUOTE", startMs: timeMs, timeMs, closesDay, prices: flatBar(price) };
}

/** A new high or low in the minute that was under way at the last poll was made since that poll. */
function restOfMinute(
  poll: Poll,
  bars: readonly DatedBar[],
  before: LiveState | null,
): [Day, LoggedPrice][] {
  const seen = poll.interval === "MINUTE_1" ? before?.lastBar : null;
  const bar = seen && bars.find(({ startMs }) => startMs === seen.startMs);
  if (!before || !seen || !bar || seen.startMs + MINUTE_MS <= before.timeMs + 1) return [];
  const extremes = [
    ...(new Decimal(bar.high).gt(seen.high) ? [bar.high] : []),
    ...(new Decimal(bar.low).lt(seen.low) ? [bar.low] : []),
  ];
  if (extremes.length === 0) return [];
  const prices = rangeOf(bar.close, [before.prices.close, ...extremes].map(flatBar));
  const timeMs = Math.min(bar.startMs + MINUTE_MS - 1, poll.series.latest.timeMs);
  return [[bar.day, { kind: "BAR", startMs: before.timeMs + 1, timeMs, closesDay: false, prices }]];
}

/** A bar that began before the last logged price would tell part of the past a second time. */
export function newPrices(
  poll: Poll,
  day: Day,
  bars: readonly DatedBar[],
  before: LiveState | null,
): [Day, LoggedPrice][] {
  const { latest } = poll.series;
  if (before && latest.timeMs <= before.timeMs) return [];
  const lengthMs = poll.interval === "DAY" ? DAY_MS : MINUTE_MS;
  const missed =
    before && poll.logsBars
      ? bars.filter(({ startMs }) => startMs > before.timeMs && startMs <= latest.timeMs)
      : [];
  return [
    ...restOfMinute(poll, bars, before),
    ...missed.map(({ day: barDay, startMs, open, high, low, close }): [Day, LoggedPrice] => [
      barDay,
      {
        kind: "BAR",
        startMs,
        timeMs: Math.min(startMs + lengthMs - 1, latest.timeMs),
        closesDay: false,
        prices: { open, high, low, close },
      },
    ]),
    [day, quoteAt(latest.timeMs, latest.price, false)],
  ];
}
