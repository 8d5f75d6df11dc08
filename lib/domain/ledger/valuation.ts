import { sum, type Decimal } from "../money/decimal";
import { positionValue } from "../orders/trade-price";
import { lastPriceOf, rateOf, type MarketView } from "../prices/market-view";
import { positionIn, type Book } from "./book";

export function valueOf(book: Book, market: MarketView, ticker: string, atMs: number): Decimal {
  const { quantity } = positionIn(book, ticker);
  const rate = rateOf(market, ticker, book.currency, atMs);
  return positionValue({ quantity, price: lastPriceOf(market, ticker), rate }, book.currency);
}

export function equityOf(book: Book, market: MarketView, atMs: number): Decimal {
  const values = [...book.positions.keys()].map((ticker) => valueOf(book, market, ticker, atMs));
  return book.cash.plus(sum(values));
}

/** Sorted, so that nothing depends on whether the positions were loaded or built up in memory. */
export function shortedTickers(book: Book): string[] {
  const shorted: string[] = [];
  for (const [ticker, { quantity }] of book.positions)
    if (quantity.isNegative() && !quantity.isZero()) shorted.push(ticker);
  return shorted.sort();
}

/** What buying back every short would cost, as a positive amount. */
export function sizeOfShorts(book: Book, market: MarketView, atMs: number): Decimal {
  return sum(shortedTickers(book).map((ticker) => valueOf(book, market, ticker, atMs))).abs();
}
