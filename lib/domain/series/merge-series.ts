import { isJumpOf } from "./listed-splits";
import { sizeOf, type DatedSplit, type SeriesDay } from "./series-day";

/**
 * The stored splits that a file does not list, but that its prices are restated for. The days that
 * both have tell: on most of them the stored close is the file's times all later splits.
 */
export function splitsRestatedIn(
  file: readonly SeriesDay[],
  stored: readonly SeriesDay[],
): DatedSplit[] {
  const sent = new Map(file.map((entry) => [entry.day, entry]));
  const unlisted: DatedSplit[] = [];
  let [due, votes] = [0, 0];
  for (const { day, bar, split } of stored.toReversed()) {
    const other = sent.get(day);
    if (bar && other?.bar && due !== 0)
      votes += isJumpOf(Math.log(Number(bar.close) / Number(other.bar.close)), due) ? 1 : -1;
    if (!split || other?.split !== undefined || day <= (file[0]?.day ?? day)) continue;
    unlisted.unshift({ day, split });
    due += sizeOf(split);
  }
  return votes > 0 ? unlisted : [];
}

/** Takes from each day only what the file says of it, so that a file without dividends erases none. */
export function mergeSeries(stored: readonly SeriesDay[], file: readonly SeriesDay[]): SeriesDay[] {
  const byDay = new Map(stored.map((entry) => [entry.day, entry]));
  for (const { day, bar, dividend, split, dividendCurrency } of file) {
    const old = byDay.get(day);
    const currency = dividend === undefined ? old?.dividendCurrency : dividendCurrency;
    byDay.set(day, {
      day,
      bar: bar ?? old?.bar,
      dividend: dividend === undefined ? (old?.dividend ?? null) : dividend,
      split: split === undefined ? (old?.split ?? null) : split,
      ...(currency && { dividendCurrency: currency }),
    });
  }
  const merged = [...byDay.values()].filter(({ bar, dividend, split }) => bar ?? dividend ?? split);
  return stored.length === 0 ? merged : merged.sort((a, b) => (a.day < b.day ? -1 : 1));
}
