import type { Day } from "@/lib/domain/time/time";
import { unreadable } from "@/lib/server/1-runtime/tables/findings";

/** Of the rows that gave a bar, or rates. */
export interface Summary {
  firstDate: Day;
  lastDate: Day;
  rowCount: number;
  skipped: number;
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
