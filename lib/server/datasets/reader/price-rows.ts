import { isDeepStrictEqual } from "node:util";
import { Decimal, type DecimalText } from "@/lib/domain/decimal";
import { roundPrice } from "@/lib/domain/money";
import type { Ohlc } from "@/lib/domain/prices";
import type { Day } from "@/lib/domain/time";
import type { PriceColumns } from "./columns";
import { readDay, type DateOrder } from "./dates";
import { unreadable, type Warnings } from "./findings";
import { inSlices } from "./in-slices";
import { badCell, MAX_PRICE, MAX_VOLUME, readAmount, readNumber } from "./numbers";
import { splitRatioOf, type SplitRatio } from "./split-ratio";
import type { Row } from "./table";

export interface DayBar extends Ohlc {
  volume: DecimalText;
}

/** What a file says of one day. Null means "none", and undefined that the file does not say. */
export interface PriceDay {
  day: Day;
  line: number;
  bar: DayBar | undefined;
  dividend: DecimalText | null | undefined;
  split: SplitRatio | null | undefined;
}

function readBar(row: Row, columns: PriceColumns, warnings: Warnings): DayBar | undefined {
  const prices = [columns.open, columns.high, columns.low, columns.close].map((column) =>
    readNumber(row, column, MAX_PRICE),
  );
  const [open, high, low, close] = prices;
  const { line } = row;
  if (!open || !high || !low || !close) {
    warnings.add("import.warning.no.prices", { line });
    return undefined;
  }
  const highest = Decimal.max(open, high, low, close);
  const lowest = Decimal.min(open, high, low, close);
  if (roundPrice(lowest).lte(0)) {
    warnings.add("import.warning.not.positive", { line });
    return undefined;
  }
  if (roundPrice(highest).gt(roundPrice(high)) || roundPrice(lowest).lt(roundPrice(low))) {
    warnings.add("import.warning.widened", { line });
  }
  return {
    open: open.toString(),
    high: highest.toString(),
    low: lowest.toString(),
    close: close.toString(),
    volume: readAmount(row, columns.volume, MAX_VOLUME)?.toString() ?? "0",
  };
}

function readDividend(row: Row, { dividend }: PriceColumns): PriceDay["dividend"] {
  const perShare = readAmount(row, dividend, MAX_PRICE);
  return perShare && (roundPrice(perShare).isZero() ? null : perShare.toString());
}

function readSplit(row: Row, { split }: PriceColumns): PriceDay["split"] {
  const value = readAmount(row, split, MAX_PRICE);
  if (!split || !value) return undefined;
  if (value.isZero() || value.eq(1)) return null;
  const ratio = splitRatioOf(value);
  if (!ratio) throw badCell("import.cause.split", row, split);
  return ratio.newShares === ratio.oldShares ? null : ratio;
}

/** Two rows of one day may complete each other, but not disagree. */
function merge(first: PriceDay, second: PriceDay): PriceDay {
  const agreed = <Part>(a: Part, b: Part): Part => {
    if (a === undefined || b === undefined || isDeepStrictEqual(a, b))
      return a === undefined ? b : a;
    throw unreadable("import.cause.day.twice", { line: second.line, firstLine: first.line });
  };
  return {
    ...first,
    bar: agreed(first.bar, second.bar),
    dividend: agreed(first.dividend, second.dividend),
    split: agreed(first.split, second.split),
  };
}

/** One entry a day, oldest first, with every digit that the file gives. */
export async function readPriceRows(
  rows: Row[],
  columns: PriceColumns,
  order: DateOrder,
  warnings: Warnings,
): Promise<PriceDay[]> {
  const byDay = new Map<Day, PriceDay>();
  await inSlices(rows, (row) => {
    const read: PriceDay = {
      day: readDay(row, columns.date, order),
      line: row.line,
      bar: readBar(row, columns, warnings),
      dividend: readDividend(row, columns),
      split: readSplit(row, columns),
    };
    const earlier = byDay.get(read.day);
    byDay.set(read.day, earlier ? merge(earlier, read) : read);
    if (earlier?.bar && read.bar) {
      warnings.add("import.warning.repeated", { line: row.line, firstLine: earlier.line });
    }
  });
  return [...byDay.values()].sort((a, b) => (a.day < b.day ? -1 : 1));
}
