import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import type { Finding } from "@/lib/server/1-runtime/tables/findings";
import { cellOf, type Row } from "@/lib/server/1-runtime/tables/table";
import type { Column, SeriesColumns } from "./column";
import { RowWarnings } from "./warnings";

const CAPITAL_GAINS = /cap(ital)?[\W_]{0,3}gain/i;

/** A fund's payouts of this kind are not paid, since Yahoo counts some among the dividends too. */
export async function findUnpaidGains(
  rows: Row[],
  headers: Column[],
  series: SeriesColumns[],
): Promise<Finding[]> {
  const unpaid = headers.filter(
    ({ index, name }) =>
      CAPITAL_GAINS.test(name) && !series.some(({ dividend }) => dividend?.index === index),
  );
  if (unpaid.length === 0) return [];
  const warnings = new RowWarnings();
  await inSlices(rows, (row) => {
    if (unpaid.some((column) => /[1-9]/.test(cellOf(row, column)))) {
      warnings.add("import.warning.capital.gains", row.line);
    }
  });
  return warnings.list();
}
