import { isDeepStrictEqual } from "node:util";
import type { DecimalText } from "@/lib/domain/decimal";
import { roundRate } from "@/lib/domain/money";
import type { Day } from "@/lib/domain/time";
import { MAX_RATES_A_FILE } from "../limits";
import type { RateColumns } from "./columns";
import { readDay } from "./dates";
import { FileRefusal, unreadable } from "../../tables/findings";
import { inSlices } from "../../runtime/in-slices";
import { MAX_PRICE, readNumber } from "./numbers";
import type { Row } from "../../tables/table";
import type { Notation } from "./notation";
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
