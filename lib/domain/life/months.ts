export const MONTHS_A_YEAR = 12;
export const MAX_LIFE_YEARS = 50;
/** Everybody's age on the game's first day. */
export const STARTING_AGE = 20;

/** Calendar months, so that it is 1 on any day of the month after `startMs`. */
export function monthsSince(startMs: number, timeMs: number): number {
  const [start, then] = [new Date(startMs), new Date(timeMs)];
  const years = then.getUTCFullYear() - start.getUTCFullYear();
  return years * MONTHS_A_YEAR + then.getUTCMonth() - start.getUTCMonth();
}

export function ageAt(month: number): number {
  return STARTING_AGE + Math.floor(month / MONTHS_A_YEAR);
}
