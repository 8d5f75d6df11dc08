import type { Report } from "../economy/facts";
import { dayNumber, type PricePast } from "../research/holder-closes";

/** All that options on one stock or fund are priced from. Each reader takes only what was known on its day. */
export interface UnderlyingPast extends PricePast {
  /** Only of a company in a generated economy. */
  reports?: readonly Report[];
  /** When its takeover or bankruptcy was announced. Its price stands still from then on. */
  endMs?: number;
}

/** A price looks back this far, so it is the same however much more of the past is at hand. */
export const DAYS_LOOKED_BACK = 380;

/** What one share at the close of `fromDay` has become by `toDay`, and what it has been paid. */
export function holdingBetween(
  { actions }: PricePast,
  fromDay: number,
  toDay: number,
): { shares: number; paid: number } {
  let [shares, paid] = [1, 0];
  for (const action of actions) {
    const day = dayNumber(action.timeMs);
    if (day <= fromDay || day > toDay) continue;
    if (action.kind === "SPLIT") shares *= action.newShares / action.oldShares;
    if (action.kind === "DIVIDEND") paid += shares * Number(action.perShare);
  }
  return { shares, paid };
}

export function reportsBy({ reports = [] }: UnderlyingPast, day: number): Report[] {
  return reports.filter(({ timeMs }) => dayNumber(timeMs) <= day);
}
