import { unclearColumns, type Finding } from "@/lib/server/1-runtime/tables/findings";
import { cellOf, type Row } from "@/lib/server/1-runtime/tables/table";
import type { PriceColumns } from "./columns";
import { readDay } from "./dates";
import type { Notation } from "./notation";
import { MAX_VOLUME, readNumber } from "./numbers";

const MAX_SAMPLE_ROWS = 1_000;
const MAX_SHARE_OUT_OF_RANGE = 0.1;

function sampleOf(rows: Row[], columns: PriceColumns, notation: Notation): number[][] {
  const [series] = columns.series;
  const tickerIn = (row?: Row): string | undefined =>
    row && columns.ticker && cellOf(row, columns.ticker);
  return rows
    .slice(0, MAX_SAMPLE_ROWS)
    .filter((row) => tickerIn(row) === tickerIn(rows[0]))
    .map((row) => ({ row, day: readDay(row, columns.date, notation) }))
    .sort((a, b) => a.day.localeCompare(b.day))
    .map(({ row }) =>
      [series?.open, series?.high, series?.low, series?.close].map(
        (column) => readNumber(row, column, notation.mark, MAX_VOLUME)?.toNumber() ?? 0,
      ),
    )
    .filter((prices) => prices.every((price) => price > 0));
}

/**
 * Without a header, the prices must bear out the usual order: the high and low enclose the others,
 * and a day opens nearer to the last close than it closes to the last open.
 */
export function checkAssumedOrder(rows: Row[], columns: PriceColumns, notation: Notation): Finding {
  const sample = sampleOf(rows, columns, notation);
  let outOfRange = 0;
  let forSwapped = 0;
  for (const [at, [open = 0, high = 0, low = 0, close = 0]] of sample.entries()) {
    if (high < Math.max(open, close) || low > Math.min(open, close)) outOfRange += 1;
    const [lastOpen, , , lastClose] = sample[at - 1] ?? [];
    if (lastOpen && lastClose) {
      forSwapped += Math.sign(Math.abs(open - lastClose) - Math.abs(close - lastOpen));
    }
  }
  if (outOfRange > sample.length * MAX_SHARE_OUT_OF_RANGE || forSwapped > 0) {
    throw unclearColumns("import.cause.column.order");
  }
  const prices = columns.series[0]?.open ? "all" : "close";
  return { key: "import.warning.no.header", values: { prices } };
}
