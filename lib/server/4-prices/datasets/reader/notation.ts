import type { ImportOptions } from "@/lib/contract/datasets";
import type { Finding } from "@/lib/server/1-runtime/tables/findings";
import type { Table } from "@/lib/server/1-runtime/tables/table";
import type { Columns } from "./columns";
import { findDays, type Days } from "./dates";
import { findDecimalMarks, type Figures, type Marks } from "./decimal-mark";

/** How a file writes its dates and numbers. */
export interface Notation extends Marks {
  days: Days;
  warnings: Finding[];
}

export function figuresOf(columns: Columns): Figures {
  if (columns.content === "RATES") return { prices: columns.currencies, volumes: [] };
  if (columns.content === "HISTORY") return { prices: Object.values(columns.figures), volumes: [] };
  return {
    prices: columns.series.flatMap(({ open, high, low, close, dividend, split }) =>
      [open, high, low, close, dividend, split].flatMap((column) => column ?? []),
    ),
    volumes: columns.series.flatMap(({ volume }) => volume ?? []),
  };
}

export async function findNotation(
  table: Pick<Table, "rows" | "separator">,
  columns: Columns,
  { dateOrder, decimalMark }: ImportOptions,
): Promise<Notation> {
  const dates = await findDays(table.rows, columns.date, dateOrder);
  const marks = await findDecimalMarks(table, figuresOf(columns), decimalMark);
  return { days: dates.days, ...marks, warnings: [...dates.warnings, ...marks.warnings] };
}
