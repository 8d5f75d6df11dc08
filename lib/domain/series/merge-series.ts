import { Decimal } from "../money/decimal";
import { roundPrice, SMALLEST_PRICE } from "../money/money";
import { isJumpOf } from "./listed-splits";
import { median } from "./nights";
import { sizeOf, type DatedSplit, type SeriesDay } from "./series-day";

/** A close that changes by less is corrected, and one that changes by more had slipped. */
const OTHER_SHARES = { least: Math.log(1.2), most: Math.log(60) };
const LEAST_SHARED_DAYS = 5;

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

/** By how much a file's closes typically differ from the stored ones on the days that both have: 0.1 for 10%. */
export function typicalDifference(
  file: readonly SeriesDay[],
  stored: readonly SeriesDay[],
): number {
  const old = new Map(stored.map(({ day, bar }) => [day, bar?.close]));
  const differences = file.flatMap(({ day, bar }) => {
    const close = old.get(day);
    return bar && close ? Math.abs(Number(bar.close) / Number(close) - 1) : [];
  });
  return differences.length < LEAST_SHARED_DAYS ? 0 : (median(differences) ?? 0);
}

/** A file that puts a day into other shares, and has no dividends, takes the stored one along. */
export function withStoredDividends<Entry extends SeriesDay>(
  file: readonly Entry[],
  stored: readonly SeriesDay[],
): Entry[] {
  const paying = new Map(stored.filter(({ dividend }) => dividend).map((old) => [old.day, old]));
  return file.map((entry) => {
    const old = paying.get(entry.day);
    if (!old?.bar || !old.dividend || !entry.bar || entry.dividend !== undefined) return entry;
    const quotient = new Decimal(entry.bar.close).div(old.bar.close);
    const size = Math.abs(Math.log(quotient.toNumber()));
    if (size < OTHER_SHARES.least || size > OTHER_SHARES.most) return entry;
    const dividend = Decimal.max(roundPrice(quotient.times(old.dividend)), SMALLEST_PRICE);
    return { ...entry, dividend: dividend.toString(), dividendCurrency: old.dividendCurrency };
  });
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
