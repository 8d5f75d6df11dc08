import type { DayBar, SeriesDay } from "@/lib/domain/series/series-day";
import type { Day } from "@/lib/domain/time/time";
import type { ProviderSeries } from "./provider";

/** A provider's answer as the check reads it. A day's actions come before its bars, of which it may have many. */
export function seriesDaysOf(
  bars: readonly (DayBar & { day: Day })[],
  { splits, dividends }: Pick<ProviderSeries, "splits" | "dividends">,
): SeriesDay[] {
  const none = { bar: undefined, dividend: undefined, split: undefined };
  return [
    ...splits.map(({ day, ...split }) => ({ ...none, day, split })),
    ...dividends.map(({ day, perShare: dividend, currency }) => {
      return { ...none, day, dividend, ...(currency && { dividendCurrency: currency }) };
    }),
    ...bars.map(({ day, open, high, low, close, volume }) => {
      return { ...none, day, bar: { open, high, low, close, volume } };
    }),
  ].sort((a, b) => Number(a.day > b.day) - Number(a.day < b.day));
}

export function splitsIn(days: readonly SeriesDay[]): ProviderSeries["splits"] {
  return days.flatMap(({ day, split }) => (split ? { day, ...split } : []));
}
