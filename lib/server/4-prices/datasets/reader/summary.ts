import type { Day } from "@/lib/domain/time/time";
import { unreadable } from "@/lib/server/1-runtime/tables/findings";
import type { PriceDay } from "./price-day";

/** Of the rows that gave a bar, or rates. */
export interface Summary {
  firstDate: Day;
  lastDate: Day;
  rowCount: number;
  skipped: number;
}

export interface ActionCounts {
  splitCount: number;
  dividendCount: number;
}

export function countActions(all: readonly { days: PriceDay[] }[]): ActionCounts {
  const counts = { splitCount: 0, dividendCount: 0 };
  for (const { days } of all) {
    for (const { split, dividend } of days) {
      if (split) counts.splitCount += 1;
      if (dividend) counts.dividendCount += 1;
    }
  }
  return counts;
}

/** `usable` is oldest first. */
export function summaryOf(usable: readonly { day: Day }[], rowsInFile: number): Summary {
  const first = usable[0];
  const last = usable.at(-1);
  if (!first || !last) throw unreadable("import.cause.no.rows");
  const rowCount = usable.length;
  return { firstDate: first.day, lastDate: last.day, rowCount, skipped: rowsInFile - rowCount };
}

export function totalOf([first, ...others]: readonly Summary[]): Summary {
  if (!first) throw unreadable("import.cause.no.rows");
  const { firstDate, lastDate, rowCount, skipped } = first;
  return others.reduce(
    (total, one) => ({
      firstDate: one.firstDate < total.firstDate ? one.firstDate : total.firstDate,
      lastDate: one.lastDate > total.lastDate ? one.lastDate : total.lastDate,
      rowCount: total.rowCount + one.rowCount,
      skipped: total.skipped + one.skipped,
    }),
    { firstDate, lastDate, rowCount, skipped },
  );
}
