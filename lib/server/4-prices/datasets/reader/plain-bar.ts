import type { DecimalText } from "@/lib/domain/money/decimal";
import { PRICE_PLACES } from "@/lib/domain/money/decimal-text";
import type { DayBar } from "@/lib/domain/series/series-day";
import { cellOf, type Row } from "@/lib/server/1-runtime/tables/table";
import type { SeriesColumns } from "./column";

const [ZERO, POINT] = [48, 46];
/** Whole numbers of so many digits are exact in a `number`. */
const MAX_DIGITS = 15;

/**
 * A figure in units of its last allowed decimal place, if it is written as it will be stored, but for
 * zeros at its end. Otherwise NaN, which fails every comparison.
 */
function unitsOf(text: string, places: number): number {
  let units = 0;
  let wholeDigits = text.length;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) units = units * 10 + (code - ZERO);
    else if (code === POINT && wholeDigits === text.length && at < text.length - 1)
      wholeDigits = at;
    else return NaN;
  }
  const decimals = Math.max(0, text.length - wholeDigits - 1);
  if (wholeDigits === 0 || wholeDigits > MAX_DIGITS - places || decimals > places) return NaN;
  if (wholeDigits > 1 && text.charCodeAt(0) === ZERO) return NaN;
  for (let place = decimals; place < places; place++) units *= 10;
  return units;
}

/** Whether a bar needs no rounding, and its low and high enclose its other prices. */
export function isPlainBar({ open, high, low, close, volume }: DayBar): boolean {
  const lowest = unitsOf(low, PRICE_PLACES);
  const highest = unitsOf(high, PRICE_PLACES);
  const first = unitsOf(open, PRICE_PLACES);
  const last = unitsOf(close, PRICE_PLACES);
  const isEnclosed = lowest <= Math.min(first, last) && Math.max(first, last) <= highest;
  return lowest > 0 && isEnclosed && unitsOf(volume, 0) >= 0;
}

function withoutLastZeros(text: string): DecimalText {
  let end = text.length;
  while (text.charCodeAt(end - 1) === ZERO) end -= 1;
  if (end === text.length || !text.includes(".")) return text;
  return text.slice(0, text.charCodeAt(end - 1) === POINT ? end - 1 : end);
}

/**
 * The bar of a row with decimal points and nothing to mend or warn of, else undefined. Most rows
 * are such, and keeping their texts is several times quicker than making each a `Decimal`.
 */
export function readPlainBar(row: Row, columns: SeriesColumns): DayBar | undefined {
  const close = cellOf(row, columns.close);
  const bar = {
    open: columns.open ? cellOf(row, columns.open) : close,
    high: columns.high ? cellOf(row, columns.high) : close,
    low: columns.low ? cellOf(row, columns.low) : close,
    close,
    volume: columns.volume ? cellOf(row, columns.volume) : "0",
  };
  if (!isPlainBar(bar)) return undefined;
  bar.open = withoutLastZeros(bar.open);
  bar.high = withoutLastZeros(bar.high);
  bar.low = withoutLastZeros(bar.low);
  bar.close = withoutLastZeros(close);
  return bar;
}
