import type { ReturnParts } from "../economy/return-parts";
import type { Posting } from "../ledger/ledger";
import { POSTING_TRAITS } from "../ledger/posting-kind";
import type { Currency } from "../money/currency";
import { Decimal, ZERO } from "../money/decimal";
import { roundCash } from "../money/money";

/** Luck needs no running total: it is what these leave of the profit. */
export const EXPLAINED = ["interest", "market", "edge", "costs"] as const;
export type Explained = (typeof EXPLAINED)[number];

export type Sources = Record<Explained | "luck", Decimal>;

/**
 * For each close of a game, what one share held through all later bars earns from each source. A split
 * is a posting that changes the number of shares, so these are always for one share of the day.
 */
export type ShareEarnings = Readonly<Record<Explained, Float64Array>>;

/** `prices` are at `timesMs`, in the portfolio's currency. Both lists are oldest first. */
export function shareEarningsOf(
  timesMs: readonly number[],
  prices: ArrayLike<number>,
  returnParts: readonly ReturnParts[],
): ShareEarnings {
  const partsAt = new Map(returnParts.map((parts) => [parts.timeMs, parts]));
  const bars = timesMs.map((timeMs) => partsAt.get(timeMs));
  const from = (source: Explained): Float64Array => {
    const later = new Float64Array(timesMs.length);
    for (let at = timesMs.length - 2; at >= 0; at--)
      later[at] = (later[at + 1] ?? 0) + (prices[at] ?? 0) * (bars[at + 1]?.[source] ?? 0);
    return later;
  };
  return {
    interest: from("interest"),
    market: from("market"),
    edge: from("edge"),
    costs: from("costs"),
  };
}

export interface SourcesInput {
  /** From the opening deposit on, with corrections added in, oldest first. */
  postings: readonly Posting[];
  /** The game's closes so far. */
  timesMs: readonly number[];
  /** By ticker. */
  earnings: ReadonlyMap<string, ShareEarnings>;
  /** What options earned, which have no `earnings`. */
  fromOptions?: Readonly<Record<Explained, number>>;
  equity: Decimal;
  currency: Currency;
}

/**
 * Splits a profit by where it came from, so that the five add up to it exactly. A posting's shares
 * count from the next bar on, which leaves to luck what a fill inside a bar gained, and also moves of
 * exchange rates and rounding. It pauses after each posting.
 */
export function* sourcesOf(input: SourcesInput): Generator<void, Sources> {
  const { postings, timesMs, earnings, equity, currency } = input;
  const held = { interest: 0, market: 0, edge: 0, costs: 0, ...input.fromOptions };
  const paid = { interest: ZERO, costs: ZERO, none: ZERO };
  let column = 0;
  for (const { kind, ticker, timeMs, quantity, cash, detail } of postings) {
    const { source } = POSTING_TRAITS[kind];
    if (source !== "returns") paid[source] = paid[source].plus(cash);
    // A month's interest is posted net of its charges.
    for (const charge of [detail.loanInterest, detail.borrowFee]) {
      if (!charge) continue;
      paid.interest = paid.interest.plus(charge);
      paid.costs = paid.costs.minus(charge);
    }
    if (detail.fee) paid.costs = paid.costs.minus(detail.fee);
    while ((timesMs[column] ?? Infinity) < timeMs) column++;
    const later = earnings.get(ticker ?? "");
    const shares = quantity.toNumber();
    if (later) for (const part of EXPLAINED) held[part] += shares * (later[part][column] ?? 0);
    yield;
  }
  const inCash = (part: Explained): Decimal => roundCash(new Decimal(held[part]), currency);
  const interest = inCash("interest").plus(paid.interest);
  const costs = inCash("costs").plus(paid.costs);
  const [market, edge] = [inCash("market"), inCash("edge")];
  const luck = equity.minus(paid.none).minus(interest).minus(market).minus(edge).minus(costs);
  return { interest, market, edge, luck, costs };
}
