import type { Bar, CorporateAction } from "../prices/prices";
import { DAY_MS } from "../time/time";

/** Days are counted from 1970. Plain lists, since a class asks for a year of each stock on every day. */
export interface Closes {
  days: readonly number[];
  prices: readonly number[];
}

/** An instrument's closes and what happened to its shares, each oldest first and at the prices of its day. */
export interface PricePast extends Closes {
  actions: readonly CorporateAction[];
  /** Whether `actions` holds every dividend, where the source can tell. */
  hasAllDividends?: boolean;
}

export const NO_PAST: PricePast = { days: [], prices: [], actions: [] };

/** Amounts are for one of today's shares. */
export interface HolderCloses extends Closes {
  /** What 1 at the first close has become, with dividends reinvested. */
  worths: readonly number[];
  dividends: { day: number; amount: number; large: boolean }[];
  /** Paid after the last close. */
  paidSince: number;
}

export function dayNumber(timeMs: number): number {
  return Math.floor(timeMs / DAY_MS);
}

export function closesOf(bars: readonly Pick<Bar, "startMs" | "close">[]): Closes {
  return {
    days: bars.map(({ startMs }) => dayNumber(startMs)),
    prices: bars.map(({ close }) => Number(close)),
  };
}

/** Floats serve here: research figures are shown to two places, and never reach the ledger. */
export function holderCloses({ days, actions, ...past }: PricePast): HolderCloses {
  const splits = actions.filter((action) => action.kind === "SPLIT");
  const restated = (amount: number, day: number): number =>
    splits.reduce(
      (value, { timeMs, newShares, oldShares }) =>
        dayNumber(timeMs) > day ? (value * oldShares) / newShares : value,
      amount,
    );
  const dividends = actions
    .filter((action) => action.kind === "DIVIDEND")
    .map(({ timeMs, perShare, large = false }) => {
      const day = dayNumber(timeMs);
      return { day, amount: restated(Number(perShare), day), large };
    });

  let next = 0;
  const paidUntil = (day: number): number => {
    let paid = 0;
    for (let due = dividends[next]; due && due.day <= day; due = dividends[++next])
      paid += due.amount;
    return paid;
  };
  const prices =
    splits.length === 0
      ? past.prices
      : past.prices.map((price, at) => restated(price, days[at] ?? NaN));
  let shares = 1 / (prices[0] ?? NaN);
  paidUntil(days[0] ?? -Infinity);
  const worths = prices.map(
    (price, at) => (shares *= 1 + paidUntil(days[at] ?? NaN) / price) * price,
  );
  return { days, prices, worths, dividends, paidSince: paidUntil(Infinity) };
}
