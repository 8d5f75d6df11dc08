import type { LongRunMonth } from "@/lib/domain/history/long-run";
import type { Day } from "@/lib/domain/time/time";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { excerpt, unreadable } from "@/lib/server/1-runtime/tables/findings";
import { cellOf, type Row } from "@/lib/server/1-runtime/tables/table";
import { readDay } from "./dates";
import type { HistoryColumns } from "./history-columns";
import type { Notation } from "./notation";
import { MAX_PRICE, readAmount } from "./numbers";

type Figure = keyof HistoryColumns["figures"];

/**
 * By what factor each may rise or fall in a month. Since 1871 the most has been 1.5 for the price,
 * and 1.7 for the long rate, in March 2020. Beyond these, a digit or a decimal mark has been lost.
 */
const MOST_CHANGE: Record<Figure, number> = {
  price: 2,
  dividend: 2,
  consumerPrices: 1.25,
  longRatePercent: 3,
};
const FIGURES = Object.keys(MOST_CHANGE) as Figure[];

interface ReadMonth extends LongRunMonth {
  row: Row;
}

function monthNumber(day: Day): number {
  return 12 * Number(day.slice(0, 4)) + Number(day.slice(5, 7));
}

function checkFollows(before: ReadMonth, month: ReadMonth, { figures }: HistoryColumns): void {
  const { row, day } = month;
  if (monthNumber(day) !== monthNumber(before.day) + 1) {
    const [previous, found] = [before.day.slice(0, 7), day.slice(0, 7)];
    throw unreadable("import.cause.history.order", { line: row.line, previous, found });
  }
  for (const figure of FIGURES) {
    const change = month[figure] / before[figure];
    if (Math.max(change, 1 / change) <= MOST_CHANGE[figure]) continue;
    const column = figures[figure];
    throw unreadable(
      month[figure] === 0 ? "import.cause.history.gap" : "import.cause.history.jump",
      {
        line: row.line,
        column: excerpt(column.name),
        text: excerpt(cellOf(row, column)),
        previous: excerpt(cellOf(before.row, column)),
      },
    );
  }
}

/** Oldest first, from the first full row to the last. In this file a zero means "unknown". */
export async function readHistoryRows(
  rows: Row[],
  columns: HistoryColumns,
  notation: Notation,
): Promise<LongRunMonth[]> {
  const all: ReadMonth[] = [];
  await inSlices(rows, (row) => {
    const read = (figure: Figure): number =>
      readAmount(row, columns.figures[figure], notation.mark, MAX_PRICE)?.toNumber() ?? 0;
    all.push({
      row,
      day: `${readDay(row, columns.date, notation).slice(0, 7)}-01`,
      price: read("price"),
      dividend: read("dividend"),
      consumerPrices: read("consumerPrices"),
      longRatePercent: read("longRatePercent"),
    });
  });
  all.sort((a, b) => monthNumber(a.day) - monthNumber(b.day));
  const isFull = (month: ReadMonth): boolean => FIGURES.every((figure) => month[figure] > 0);
  const months = all.slice(all.findIndex(isFull), all.findLastIndex(isFull) + 1);
  for (const [at, month] of months.entries()) {
    const before = months[at - 1];
    if (before) checkFollows(before, month, columns);
  }
  return months;
}
