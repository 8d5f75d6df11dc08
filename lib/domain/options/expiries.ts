import { DAY_MS } from "../time/time";

const FRIDAY = 5;
const NEAR_MONTHS = 3;
const LATER_QUARTERS = 2;
/** No month is on offer sooner than this before its own start. */
const MOST_MONTHS_AHEAD = 9;

function startOfMonth(month: number): number {
  return Date.UTC(Math.floor(month / 12), month % 12);
}

/** The start of that day. */
export function thirdFridayOf(month: number): number {
  const firstMs = startOfMonth(month);
  return firstMs + (14 + ((FRIDAY - new Date(firstMs).getUTCDay() + 7) % 7)) * DAY_MS;
}

/** A month's contracts have prices from this time on, and count their splits from it. */
export function pricedFromMs(month: number): number {
  return startOfMonth(month - MOST_MONTHS_AHEAD);
}

/** The next three months that have yet to expire, and the ends of the two quarters after them. */
export function monthsOnOffer(nowMs: number, expiryOf: (month: number) => number): number[] {
  const now = new Date(nowMs);
  const present = now.getUTCFullYear() * 12 + now.getUTCMonth();
  const months: number[] = [];
  for (
    let month = expiryOf(present) > nowMs ? present : present + 1;
    months.length < NEAR_MONTHS + LATER_QUARTERS;
    month++
  )
    if (months.length < NEAR_MONTHS || month % 3 === 2) months.push(month);
  return months;
}
