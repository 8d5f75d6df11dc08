import { Decimal } from "@/lib/domain/money/decimal";
import { roundPrice } from "@/lib/domain/money/money";
import { splitRatioOf } from "@/lib/domain/prices/split-ratio";
import type { DayBar } from "@/lib/domain/series/series-day";
import { SPIKE_FACTOR } from "@/lib/domain/series/spikes";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { cellOf, type Row } from "@/lib/server/1-runtime/tables/table";
import type { SeriesColumns } from "./column";
import type { PriceColumns } from "./columns";
import { readDay } from "./dates";
import type { Marks } from "./decimal-mark";
import type { Notation } from "./notation";
import type { DecimalMark } from "./number-spellings";
import { badCell, MAX_PRICE, MAX_VOLUME, readAmount, readNumber } from "./numbers";
import { readPlainBar } from "./plain-bar";
import type { PriceDay } from "./price-day";
import { DayCollector } from "./repeated-days";
import type { RowWarnings } from "./warnings";

const WRITTEN_RATIO = /^([1-9]\d{0,5}) ?(?::|\/|-?for-?) ?([1-9]\d{0,5})$/;

export function readAnyBar(
  row: Row,
  columns: SeriesColumns,
  { mark, volumeMark }: Marks,
  warnings: RowWarnings,
): DayBar | undefined {
  const { line } = row;
  const others = [columns.open, columns.high, columns.low].map((column) => {
    const price = readNumber(row, column, mark, MAX_PRICE);
    // Vendors write 0 for a price that they lack.
    return { price: price?.isZero() ? undefined : price, column };
  });
  const close = readNumber(row, columns.close, mark, MAX_PRICE);
  if (!close) {
    warnings.add("import.warning.no.prices", line);
    return undefined;
  }
  const [open = close, high, low] = others.map(({ price }) => price);
  const prices = [open, high ?? close, low ?? close, close];
  const highest = prices.reduce((a, b) => (b.gt(a) ? b : a));
  const lowest = prices.reduce((a, b) => (b.lt(a) ? b : a));
  if (roundPrice(lowest).lte(0)) {
    warnings.add(lowest.gt(0) ? "import.warning.too.small" : "import.warning.not.positive", line);
    return undefined;
  }
  if (others.some(({ price, column }) => column && !price))
    warnings.add("import.warning.filled", line);
  const differ = (a: Decimal | undefined, b: Decimal): boolean =>
    a !== undefined && !a.eq(b) && !roundPrice(a).eq(roundPrice(b));
  // The check of the series needs such a bar as it is written, and widens it afterwards.
  const isFarOff = high && low && highest.gt(lowest.times(SPIKE_FACTOR));
  if (!isFarOff && (differ(high, highest) || differ(low, lowest)))
    warnings.add("import.warning.widened", line);
  return {
    open: open.toString(),
    high: (isFarOff ? high : highest).toString(),
    low: (isFarOff ? low : lowest).toString(),
    close: close.toString(),
    volume: readAmount(row, columns.volume, volumeMark, MAX_VOLUME)?.toString() ?? "0",
  };
}

function readDividend(
  row: Row,
  { dividend }: SeriesColumns,
  mark: DecimalMark,
): PriceDay["dividend"] {
  const perShare = readAmount(row, dividend, mark, MAX_PRICE);
  return perShare && (roundPrice(perShare).isZero() ? null : perShare.toString());
}

function readSplit(row: Row, { split }: SeriesColumns, mark: DecimalMark): PriceDay["split"] {
  if (!split) return undefined;
  const [, newShares, oldShares = 1] = WRITTEN_RATIO.exec(cellOf(row, split)) ?? [];
  const value = newShares
    ? new Decimal(newShares).div(oldShares)
    : readAmount(row, split, mark, MAX_PRICE);
  if (!value) return undefined;
  if (value.isZero() || value.eq(1)) return null;
  const ratio = splitRatioOf(value);
  if (!ratio) throw badCell("import.cause.split", row, split);
  return ratio.newShares === ratio.oldShares ? null : ratio;
}

/** One entry a day, oldest first, with every digit that the file gives. */
export async function readPriceRows(
  rows: Row[],
  columns: PriceColumns,
  series: SeriesColumns,
  notation: Notation,
  warnings: RowWarnings,
): Promise<PriceDay[]> {
  const { mark } = notation;
  const collector = new DayCollector(columns, warnings);
  await inSlices(rows, (row) => {
    const plain = mark === "POINT" ? readPlainBar(row, series) : undefined;
    const read: PriceDay = {
      day: readDay(row, columns.date, notation),
      line: row.line,
      bar: plain ?? readAnyBar(row, series, notation, warnings),
      dividend: readDividend(row, series, mark),
      split: readSplit(row, series, mark),
    };
    collector.add(read, row);
  });
  return collector.days();
}
