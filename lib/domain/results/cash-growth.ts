import { emptyBook, type Book } from "../ledger/book";
import { ONE, ZERO, type Decimal } from "../money/decimal";
import { roundCash } from "../money/money";
import type { MarketView } from "../prices/market-view";
import { accrue, settleInterest } from "../trading/interest";
import type { ReturnBase } from "./returns";

/** A portfolio that never trades, as far as it has been followed. */
export interface IdleCash extends Pick<Book, "cash" | "accruals" | "settledMs"> {
  /** How many of the return bases it has met. */
  baseCount: number;
}

export const NO_IDLE_CASH: IdleCash = { cash: ZERO, accruals: [], settledMs: 0, baseCount: 0 };

interface Terms extends Pick<Book, "currency" | "rules"> {
  market: MarketView;
  /** Of the portfolio that cash is compared with. The first is its opening. */
  bases: readonly ReturnBase[];
  /** When the game ended, which posts what has accrued. */
  endedMs: number | null;
}

/**
 * What 1 left in cash has become at each of `timesMs` (oldest first). It is a real book, with interest
 * posted monthly and rounded, so a player who never trades shows exactly this. Cash that a host pays in
 * or out changes it by the same share as it changed the player's equity.
 */
export function cashGrowthOn(
  { currency, rules, market, bases, endedMs }: Terms,
  from: IdleCash,
  timesMs: readonly number[],
): { growth: Decimal[]; idle: IdleCash } {
  if (!rules.interest) return { growth: timesMs.map(() => ONE), idle: from };
  const book = emptyBook(currency, rules, from.settledMs);
  [book.cash, book.accruals] = [from.cash, from.accruals];
  let { baseCount } = from;

  function liveUntil(timeMs: number): void {
    if (baseCount > 0) accrue(book, () => market, book.settledMs, timeMs);
    book.settledMs = timeMs;
  }

  const growth = timesMs.map((timeMs) => {
    for (let next = bases[baseCount]; next && next.timeMs <= timeMs; next = bases[++baseCount]) {
      liveUntil(next.timeMs);
      const before = bases[baseCount - 1]?.equity;
      book.cash = before
        ? roundCash(book.cash.times(next.equity).div(before), currency)
        : next.equity;
    }
    liveUntil(timeMs);
    if (timeMs === endedMs) settleInterest(book, market, timeMs);
    const base = bases[baseCount - 1]?.equity;
    return base ? book.cash.div(base) : ONE;
  });
  const { cash, accruals, settledMs } = book;
  return { growth, idle: { cash, accruals, settledMs, baseCount } };
}
