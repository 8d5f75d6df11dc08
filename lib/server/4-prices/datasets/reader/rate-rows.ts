import { isDeepStrictEqual } from "node:util";
import type { DecimalText } from "@/lib/domain/money/decimal";
import { roundRate } from "@/lib/domain/money/money";
import type { Day } from "@/lib/domain/time/time";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { FileRefusal, unreadable } from "@/lib/server/1-runtime/tables/findings";
import type { Row } from "@/lib/server/1-runtime/tables/table";
import type { RateColumns } from "./columns";
import { readDay } from "./dates";
import { MAX_RATES_A_FILE } from "./limits";
import type { Notation } from "./notation";
import { MAX_PRICE, readNumber } from "./numbers";
import type { RowWarnings } from "./warnings";

export interface RateDay {
  day: Day;
  line: number;
  /** What a euro costs, by currency. Never empty. */
  perEuro: Map<string, DecimalText>;
}

function readRates(
  row: Row,
  columns: RateColumns,
  { mark }: Notation,
  warnings: RowWarnings,
): RateDay["perEuro"] {
  const perEuro = new Map<string, DecimalText>();
  for (const column of columns.currencies) {
    const written = readNumber(row, column, mark, MAX_PRICE);
    const rate = written && roundRate(written);
    if (rate?.gt(0)) perEuro.set(column.name, rate.toString());
    else if (rate) warnings.add("import.warning.rate", row.line);
  }
  return perEuro;
}

/** One entry for each day that has a rate, oldest first. */
export async function readRateRows(
  rows: Row[],
  columns: RateColumns,
  notation: Notation,
  warnings: RowWarnings,
): Promise<RateDay[]> {
  if (rows.length * columns.currencies.length > MAX_RATES_A_FILE) {
    throw new FileRefusal("too.large", "import.cause.cells", { max: MAX_RATES_A_FILE });
  }
  const byDay = new Map<Day, RateDay>();
  await inSlices(rows, (row) => {
    const { line } = row;
    const day = readDay(row, columns.date, notation);
    const perEuro = readRates(row, columns, notation, warnings);
    const earlier = byDay.get(day);
    if (perEuro.size === 0) warnings.add("import.warning.no.rates", line);
    else if (!earlier) byDay.set(day, { day, line, perEuro });
    else if (isDeepStrictEqual(earlier.perEuro, perEuro)) {
      warnings.add("import.warning.repeated", line);
    } else throw unreadable("import.cause.day.twice", { line, firstLine: earlier.line });
  });
  return [...byDay.values()].sort((a, b) => (a.day < b.day ? -1 : 1));
}
