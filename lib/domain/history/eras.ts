import type { Span } from "../time/day-span";

export const ERA_YEARS = 30;

/** Each has a name and a sentence in the messages. */
export const NAMED_ERA_YEARS = [1900, 1929, 1950, 1966, 1980, 1990] as const;

/** From January to January, so that it has 360 steps. */
export function eraSpan(startYear: number): Span {
  const january = (year: number): string => `${String(year)}-01-01`;
  return { firstDate: january(startYear), lastDate: january(startYear + ERA_YEARS) };
}

/** The first and last year in which an era can start, with a year of past to show. Null if none can. */
export function eraStartYears({ firstDate, lastDate }: Span): [first: number, last: number] | null {
  const first = Number(firstDate.slice(0, 4)) + (firstDate.endsWith("-01-01") ? 1 : 2);
  const last = Number(lastDate.slice(0, 4)) - ERA_YEARS;
  return first <= last ? [first, last] : null;
}
