import { optionIn, type Book } from "../ledger/book";
import { valueOf } from "../ledger/valuation";
import { sum, ZERO, type Decimal } from "../money/decimal";
import { roundCharge } from "../money/money";
import type { Order } from "../orders/order";
import { conversionOf, strikeOf, type MarketView } from "../prices/market-view";
import { SHARES_A_CONTRACT, type OptionId } from "../prices/terms";
import { worthOf } from "../prices/worth";

/** A strike that a split has divided by 3 or 7 is inexact beyond these, which must not round up to a cent. */
const SURE_PLACES = 16;

export interface HeldOption extends OptionId {
  ticker: string;
  /** In contracts, and below zero for written ones. */
  quantity: Decimal;
}

export function optionsHeld(book: Book): HeldOption[] {
  if (!book.rules.allowOptions) return [];
  return [...book.positions].flatMap(([ticker, { quantity }]) => {
    const option = optionIn(book, ticker);
    return option ? { ...option, ticker, quantity } : [];
  });
}

export const isWrittenPut = ({ type, quantity }: HeldOption): boolean =>
  type === "PUT" && quantity.isNegative();

/** The shares that stand behind written calls. */
export function sharesBehindCalls(book: Book, underlying: string): Decimal {
  const written = optionsHeld(book).filter(
    (held) => held.underlying === underlying && held.type === "CALL" && held.quantity.isNegative(),
  );
  return sum(written.map(({ quantity }) => quantity.abs())).times(SHARES_A_CONTRACT);
}

export function writesCallsOn(book: Book, { type, ticker }: Order, underlying: string): boolean {
  const option = type === "SHORT" ? optionIn(book, ticker) : null;
  return option?.type === "CALL" && option.underlying === underlying;
}

/** The shares behind written calls, and those behind orders to write more, but for the order that asks. */
export function sharesClaimedByCalls(book: Book, underlying: string, askerId?: string): Decimal {
  if (!book.rules.allowOptions) return ZERO;
  const ordered = [...book.openOrders.values()].filter(
    (order) => order.id !== askerId && writesCallsOn(book, order, underlying),
  );
  const contracts = sum(ordered.map(({ quantity }) => quantity));
  return contracts.times(SHARES_A_CONTRACT).plus(sharesBehindCalls(book, underlying));
}

/** The most that so many written puts can cost. It is 0 for anything else. */
export function cashBehindPuts(
  book: Book,
  market: MarketView,
  { ticker, quantity }: { ticker: string; quantity: Decimal },
  atMs: number,
): Decimal {
  if (optionIn(book, ticker)?.type !== "PUT") return ZERO;
  const conversion = conversionOf(market, ticker, book.currency, atMs);
  const price = strikeOf(market, ticker, atMs);
  const worth = worthOf({ quantity: quantity.abs(), price, ...conversion });
  return roundCharge(worth.toDecimalPlaces(SURE_PLACES), book.currency);
}

/** For all the written puts. */
export function cashSetAside(book: Book, market: MarketView, atMs: number): Decimal {
  const puts = optionsHeld(book).filter(isWrittenPut);
  return sum(puts.map((put) => cashBehindPuts(book, market, put, atMs)));
}

/** The equity that no loan may stand on: bought options, and what written puts could yet lose. */
export function equityInOptions(book: Book, market: MarketView, atMs: number): Decimal {
  const values = optionsHeld(book)
    .filter((held) => held.quantity.isPositive() || isWrittenPut(held))
    .map(({ ticker }) => valueOf(book, market, ticker, atMs));
  return sum(values).plus(cashSetAside(book, market, atMs));
}
