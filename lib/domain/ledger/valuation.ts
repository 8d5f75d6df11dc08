import { sum, type Decimal } from "../money/decimal";
import { positionValue } from "../orders/trade-price";
import { conversionOf, lastPriceOf, type MarketView } from "../prices/market-view";
import { optionIn, positionIn, type Book } from "./book";

export function valueOf(book: Book, market: MarketView, ticker: string, atMs: number): Decimal {
  const { quantity } = positionIn(book, ticker);
  const conversion = conversionOf(market, ticker, book.currency, atMs);
  return positionValue(
    { quantity, price: lastPriceOf(market, ticker), ...conversion },
    book.currency,
  );
}

export function equityOf(book: Book, market: MarketView, atMs: number): Decimal {
  const values = [...book.positions.keys()].map((ticker) => valueOf(book, market, ticker, atMs));
  return book.cash.plus(sum(values));
}

/** A written option borrows nothing, and is none. Sorted, so that nothing depends on whether the positions were loaded or built up in memory. */
export function shortedTickers(book: Book): string[] {
  const shorted: string[] = [];
  for (const [ticker, { quantity }] of book.positions)
    if (quantity.isNegative() && !quantity.isZero() && !optionIn(book, ticker))
      shorted.push(ticker);
  return shorted.sort();
}

/** What buying back every short would cost, as a positive amount. */
export function sizeOfShorts(book: Book, market: MarketView, atMs: number): Decimal {
  return sum(shortedTickers(book).map((ticker) => valueOf(book, market, ticker, atMs))).abs();
}
