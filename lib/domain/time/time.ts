export const SECOND_MS = 1_000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** A calendar day such as "2008-09-12". It has no time zone, so it reads the same everywhere. */
export type Day = string;

const MAX_DAYS_KEPT = 20_000;
/** Spelling its days anew would be the largest cost of a history. */
const spelledDays = new Map<number, Day>();

export function dayOf(timeMs: number): Day {
  const number = Math.floor(timeMs / DAY_MS);
  let day = spelledDays.get(number);
  if (day !== undefined) return day;
  if (spelledDays.size >= MAX_DAYS_KEPT) spelledDays.clear();
  spelledDays.set(number, (day = new Date(number * DAY_MS).toISOString().slice(0, 10)));
  return day;
}

export function startOfDay(day: Day): number {
  return Date.parse(`${day}T00:00:00.000Z`);
}

/** A feed that knows only days stamps everything on a day with that day's last millisecond. */
export function endOfDay(day: Day): number {
  return startOfDay(day) + DAY_MS - 1;
}

/** A time on a game's clock, as the API writes it: a day for `endOfDay` stamps, else an instant. */
export function momentText(timeMs: number): string {
  return (timeMs + 1) % DAY_MS === 0 ? dayOf(timeMs) : new Date(timeMs).toISOString();
}
