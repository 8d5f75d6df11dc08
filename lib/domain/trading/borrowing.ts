import type { Book } from "../ledger/book";
import { Decimal, ZERO } from "../money/decimal";
import { roundCharge } from "../money/money";
import { opensPosition, positionSignOf, type TradeType } from "../orders/order";
import type { PricedTrade } from "../orders/trade-price";
import type { MarketView } from "../prices/market-view";
import { interestRatesAt, monthlyCostOf } from "./interest";
import { exposureOf, loanOf, moveBeforeCall, type Exposure } from "./margin";

type Trade = Pick<PricedTrade, "gross" | "amount"> & { type: TradeType; filled: boolean };

export interface Borrowing {
  /** What the trade adds to the loan. */
  borrowed: Decimal;
  /** Of that, and of the shares that it borrows, at today's rates. */
  monthlyCost: Decimal;
  /** Of the whole book afterwards. */
  moveBeforeCall: Decimal | null;
}

function withTrade(exposure: Exposure, { type, gross, amount }: Trade): Exposure {
  const side = positionSignOf(type) === 1 ? "longs" : "shorts";
  const size = exposure[side].plus(opensPosition(type) ? gross : gross.neg());
  return { ...exposure, cash: exposure.cash.plus(amount), [side]: Decimal.max(size, 0) };
}

/**
 * What a trade that has been placed in the book borrows, costs and risks, or null if there is nothing
 * to tell. One that still waits is taken as filled at its expected price.
 */
export function borrowingOf(
  book: Book,
  market: MarketView,
  trade: Trade,
  atMs: number,
): Borrowing | null {
  const { allowMargin, interest } = book.rules;
  if (!allowMargin && !interest) return null;
  const cash = trade.filled ? book.cash : book.cash.plus(trade.amount);
  const before = loanOf({ cash: cash.minus(trade.amount) });
  const borrowed = Decimal.max(loanOf({ cash }).minus(before), 0);
  const shorted = trade.type === "SHORT" ? trade.gross : ZERO;
  const cost =
    interest && monthlyCostOf(interestRatesAt(interest, market, atMs), borrowed, shorted);
  const monthlyCost = roundCharge(cost ?? ZERO, book.currency);
  const held = allowMargin && opensPosition(trade.type) ? exposureOf(book, market, atMs) : null;
  const move = held && moveBeforeCall(trade.filled ? held : withTrade(held, trade));
  if (borrowed.isZero() && monthlyCost.isZero() && !move) return null;
  return { borrowed, monthlyCost, moveBeforeCall: move };
}
