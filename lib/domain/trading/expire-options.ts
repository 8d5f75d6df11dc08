import { optionIn, positionIn, type Book } from "../ledger/book";
import { Decimal, ONE } from "../money/decimal";
import { newOrder } from "../orders/new-order";
import { conversionOf, type MarketView } from "../prices/market-view";
import { isExpiry, type CorporateAction, type SeriesEnd } from "../prices/prices";
import { SHARES_A_CONTRACT } from "../prices/terms";
import { worthOf } from "../prices/worth";
import { applyAction } from "./corporate-actions";
import { executeOrder } from "./execute-order";
import { cashSetAside, optionsHeld } from "./option-cover";
import { grossFor, sharePlacesOf } from "./size-order";

interface Debt {
  underlying: string;
  price: string;
  owed: Decimal;
  shares: Decimal;
}

function sellToPay(book: Book, market: MarketView, debt: Debt, timeMs: number): void {
  const { underlying: ticker, price, owed, shares } = debt;
  const lacking = Decimal.min(owed, cashSetAside(book, market, timeMs).minus(book.cash));
  const held = Decimal.min(positionIn(book, ticker).quantity, shares);
  if (lacking.lte(0) || held.lte(0)) return;
  const conversion = conversionOf(market, ticker, book.currency, timeMs);
  const wanted = grossFor(book, false, lacking)
    .div(worthOf({ quantity: ONE, price, ...conversion }))
    .toDecimalPlaces(sharePlacesOf(book, ticker), Decimal.ROUND_UP);
  const quantity = Decimal.min(wanted, held);
  const terms = { type: "SELL", kind: "MARKET", origin: "CALL_PAYMENT", ticker, quantity } as const;
  executeOrder(book, market, newOrder(market.newId(), terms, timeMs), {
    price: new Decimal(price),
    rule: "BAR_CLOSE",
    basis: { kind: "QUOTE", timeMs, bid: price, ask: price },
    timeMs,
  });
}

/**
 * Settles the options that end at one moment. Only then, with what the others have paid, are the
 * shares behind a written call sold for whatever the cash cannot pay.
 */
export function expireOptions(book: Book, market: MarketView, ends: readonly SeriesEnd[]): void {
  const debts = ends.flatMap((end): Debt[] => {
    const { cash } = book;
    const shares = positionIn(book, end.ticker).quantity.times(-SHARES_A_CONTRACT);
    applyAction(book, market, end);
    const [option, price] = [optionIn(book, end.ticker), end.underlyingPrice];
    if (option?.type !== "CALL" || !price || book.cash.gte(cash)) return [];
    return [{ underlying: option.underlying, price, owed: cash.minus(book.cash), shares }];
  });
  for (const debt of debts) sellToPay(book, market, debt, ends[0]?.timeMs ?? book.settledMs);
}

/**
 * The calls written on shares that have just been paid out are owed at once, so that no order can
 * spend that money first. Their ends then find nothing left to settle at the close.
 */
export function settleCallsOn(
  book: Book,
  market: MarketView,
  end: SeriesEnd,
  coming: readonly CorporateAction[],
): void {
  for (const { ticker, type, underlying, quantity } of optionsHeld(book)) {
    if (underlying !== end.ticker || type !== "CALL" || quantity.isPositive()) continue;
    const expiry = coming.find((action) => action.ticker === ticker && isExpiry(action));
    if (expiry) applyAction(book, market, expiry);
  }
}
