import { DAY_MS } from "@/lib/domain/time/time";

/** Something fixed at the close of a day. `timeMs` is the `endOfDay` of that day. */
export interface Timed {
  timeMs: number;
}

/** SQL for the `endOfDay` of a date column, as a number that every driver reads alike. */
export function endOfDaySql(column: string): string {
  return `((${column} - DATE '1970-01-01' + 1)::float8 * ${DAY_MS} - 1)`;
}

/** How many items of a list, oldest first, are at or before a time. */
export function countUntil(items: readonly Timed[], timeMs: number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((items[middle]?.timeMs ?? Infinity) <= timeMs) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function lastUntil<Item extends Timed>(
  items: readonly Item[],
  timeMs: number,
): Item | undefined {
  return items[countUntil(items, timeMs) - 1];
}

export function between<Item extends Timed>(
  items: readonly Item[],
  afterMs: number,
  untilMs: number,
): Item[] {
  return items.slice(countUntil(items, afterMs), countUntil(items, untilMs));
}
