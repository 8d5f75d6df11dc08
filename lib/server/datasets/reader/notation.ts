import type { ImportOptions } from "@/lib/contract/datasets";
import type { Columns } from "./columns";
import { findDays, type Days } from "./dates";
import { findDecimalMark, type Figures } from "./decimal-mark";
import type { Finding } from "./findings";
import type { DecimalMark } from "./number-spellings";
import type { Table } from "./table";

/** How a file writes its dates and numbers. */
export interface Notation {
  days: Days;
  mark: DecimalMark;
  warnings: Finding[];
}

export function figuresOf(columns: Columns): Figures {
  if (columns.content === "RATES") return { all: columns.currencies, counts: [] };
  return {
    all: columns.series.flatMap(({ open, high, low, close, volume, dividend, split }) =>
      [open, high, low, close, volume, dividend, split].flatMap((column) => column ?? []),
    ),
    counts: columns.series.flatMap(({ volume }) => volume ?? []),
  };
}

export async function findNotation(
  table: Pick<Table, "rows" | "separator">,
  columns: Columns,
  { dateOrder, decimalMark }: ImportOptions,
): Promise<Notation> {
  const dates = await findDays(table.rows, columns.date, dateOrder);
  const { mark, warnings } = decimalMark
    ? { mark: decimalMark, warnings: [] }
    : await findDecimalMark(table, figuresOf(columns));
  return { days: dates.days, mark, warnings: [...dates.warnings, ...warnings] };
}
