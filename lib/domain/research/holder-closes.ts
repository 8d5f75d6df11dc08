import type { Bar, CorporateAction } from "../prices/prices";
import { DAY_MS } from "../time/time";

/** An instrument's closes and what happened to its shares, each oldest first and at the prices of its day. */
export interface PricePast {
  bars: readonly Pick<Bar, "startMs" | "close">[];
  actions: readonly CorporateAction[];
  /** Whether `actions` holds every dividend, where the source can tell. */
  hasAllDividends?: boolean;
}

/** Days are counted from 1970. Amounts are for one of today's shares. */
export interface HolderCloses {
  /** `worth` is what 1 at the first close has become, with dividends reinvested. */
  closes: { day: number; price: number; worth: number }[];
  dividends: { day: number; amount: number; large: boolean }[];
  /** Paid after the last close. */
  paidSince: number;
}

export function dayNumber(timeMs: number): number {
  return Math.floor(timeMs / DAY_MS);
}

/** Floats serve here: research figures are shown to two places, and never reach the ledger. */
export function holderCloses({ bars, actions }: PricePast): HolderCloses {
  const splits = actions.filter((action) => action.kind === "SPLIT");
  const restated = (amount: string, day: number): number =>
    splits.reduce(
      (value, { timeMs, newShares, oldShares }) =>
        dayNumber(timeMs) > day ? (value * oldShares) / newShares : value,
      Number(amount),
    );
  const dividends = actions
    .filter((action) => action.kind === "DIVIDEND")
    .map(({ timeMs, perShare, large = false }) => {
      const day = dayNumber(timeMs);
      return { day, amount: restated(perShare, day), large };
    });

  let next = 0;
  const paidUntil = (day: number): number => {
    let paid = 0;
    for (let due = dividends[next]; due && due.day <= day; due = dividends[++next])
      paid += due.amount;
    return paid;
  };
  const closes: HolderCloses["closes"] = [];
  for (const { startMs, close } of bars) {
    const day = dayNumber(startMs);
    const [price, paid, before] = [restated(close, day), paidUntil(day), closes.at(-1)];
    closes.push({ day, price, worth: before ? (before.worth * (price + paid)) / before.price : 1 });
  }
  return { closes, dividends, paidSince: paidUntil(Infinity) };
}
