import { optionIn, type Book } from "../ledger/book";
import { valueOf } from "../ledger/valuation";
import { Decimal, ONE, ZERO } from "../money/decimal";
import type { MarketView } from "../prices/market-view";
import { MARGIN_PERCENT, WARNING_MOVE_PERCENT } from "./margin-levels";

const shareOf = (percent: number): Decimal => new Decimal(percent).div(100);
const INITIAL = shareOf(MARGIN_PERCENT.initial);
const MAINTENANCE = {
  longs: shareOf(MARGIN_PERCENT.maintenanceOfLongs),
  shorts: shareOf(MARGIN_PERCENT.maintenanceOfShorts),
};

/** The sizes of a book's two sides, neither of them negative, and its cash. */
export interface Exposure {
  cash: Decimal;
  longs: Decimal;
  shorts: Decimal;
}

/**
 * Options need no margin, and count with the cash. But a written call comes off the longs: it gives
 * away the rise of its shares, so that rise must not bring a margin call.
 */
export function exposureOf(book: Book, market: MarketView, atMs: number): Exposure {
  let [cash, longs, shorts, calls] = [book.cash, ZERO, ZERO, ZERO];
  for (const ticker of book.positions.keys()) {
    const value = valueOf(book, market, ticker, atMs);
    const option = optionIn(book, ticker);
    if (option?.type === "CALL" && value.isNegative()) calls = calls.minus(value);
    else if (option) cash = cash.plus(value);
    else if (value.isNegative()) shorts = shorts.minus(value);
    else longs = longs.plus(value);
  }
  if (calls.isZero()) return { cash, longs, shorts };
  const net = longs.minus(calls);
  return { cash: cash.plus(Decimal.min(net, 0)), longs: Decimal.max(net, 0), shorts };
}

export function equityIn({ cash, longs, shorts }: Exposure): Decimal {
  return cash.plus(longs).minus(shorts);
}

/** The equity that it takes to open positions of this size. */
export function initialMargin(size: Decimal): Decimal {
  return size.times(INITIAL);
}

/** The equity that it takes to keep positions of these sizes. */
export function maintenanceMargin({ longs, shorts }: Omit<Exposure, "cash">): Decimal {
  return longs.times(MAINTENANCE.longs).plus(shorts.times(MAINTENANCE.shorts));
}

/** The equity beyond the initial margin of what is held. Negative once prices have eaten into that. */
export function excessEquity(exposure: Exposure): Decimal {
  return equityIn(exposure).minus(initialMargin(exposure.longs.plus(exposure.shorts)));
}

/** The size of the further positions that the equity would bear. */
export function sizeBorneBy(exposure: Exposure): Decimal {
  return excessEquity(exposure).div(INITIAL);
}

/** The share of every position that must go for the rest to have its initial margin again. */
export function shareToClose(exposure: Exposure): Decimal {
  const size = exposure.longs.plus(exposure.shorts);
  return Decimal.min(ONE, sizeBorneBy(exposure).neg().div(size));
}

/**
 * How far all prices together may move before a margin call: −0.3 for a fall of 30%, and above zero
 * for a rise. It is 0 where a call is due, and null where no such move would bring one.
 */
export function moveBeforeCall(exposure: Exposure): Decimal | null {
  const { cash, longs, shorts } = exposure;
  if (longs.isZero() && shorts.isZero()) return null;
  const cushion = equityIn(exposure).minus(maintenanceMargin(exposure));
  if (cushion.lte(0)) return ZERO;
  // The part of the cushion that grows and shrinks with prices.
  const moving = cushion.minus(cash);
  return moving.times(cash).lt(0) ? cash.neg().div(moving).minus(1) : null;
}

/** Longs fall and shorts rise here, so that a hedged book, which no common move hurts, is warned too. */
export function isNearCall({ cash, longs, shorts }: Exposure): boolean {
  if (longs.isZero() && shorts.isZero()) return false;
  const move = shareOf(WARNING_MOVE_PERCENT);
  const moved = { cash, longs: longs.times(ONE.minus(move)), shorts: shorts.times(ONE.plus(move)) };
  return equityIn(moved).lt(maintenanceMargin(moved));
}

export function loanOf({ cash }: Pick<Exposure, "cash">): Decimal {
  return Decimal.max(cash.neg(), 0);
}

/** With nothing left to sell and nothing to buy with. Only a host can help. */
export function isBust({ rules, positions, cash }: Book): boolean {
  return rules.allowMargin && positions.size === 0 && cash.lte(0);
}
