import { endOrder, openOrdersIn, optionIn, positionIn, putOrder, type Book } from "../ledger/book";
import { shortedTickers } from "../ledger/valuation";
import { Decimal, ZERO } from "../money/decimal";
import { newOrder } from "../orders/new-order";
import { isForced, type Order } from "../orders/order";
import type { MarketView } from "../prices/market-view";
import { equityIn, exposureOf, maintenanceMargin, shareToClose } from "./margin";
import { mayBeForced } from "./settling-need";
import { sharePlacesOf } from "./size-order";

/** Orders a share of a position closed at the next price, unless such an order is waiting already. */
function force(
  book: Book,
  market: MarketView,
  { ticker, origin, share }: Pick<Order, "ticker" | "origin"> & { share: Decimal | 1 },
  atMs: number,
): void {
  if (openOrdersIn(book, ticker).some(isForced)) return;
  const held = positionIn(book, ticker).quantity;
  const wanted = held
    .abs()
    .times(share)
    .toDecimalPlaces(sharePlacesOf(book, ticker), Decimal.ROUND_UP);
  const quantity = Decimal.min(wanted, held.abs());
  const type = held.isNegative() ? "COVER" : "SELL";
  putOrder(
    book,
    newOrder(market.newId(), { type, kind: "MARKET", origin, ticker, quantity }, atMs),
  );
}

/** Without `allowMargin` only shorts can be forced, and all of them are. */
function coverAll(book: Book, market: MarketView, atMs: number): void {
  for (const ticker of shortedTickers(book)) {
    const covers = openOrdersIn(book, ticker).filter((order) => order.type === "COVER");
    if (covers.some(isForced)) continue;
    for (const cover of covers) endOrder(book, cover, "COVER_FORCED", atMs);
    force(book, market, { ticker, origin: "FORCED_COVER", share: 1 }, atMs);
  }
}

function callMargin(book: Book, market: MarketView, share: Decimal, atMs: number): void {
  for (const order of [...book.openOrders.values()])
    if (!isForced(order)) endOrder(book, order, "MARGIN_CALLED", atMs);
  // Options go first, since buying a call back frees its shares.
  const rankOf = (ticker: string): number => (optionIn(book, ticker) ? 0 : 1);
  for (const ticker of [...book.positions.keys()].sort().sort((a, b) => rankOf(a) - rankOf(b)))
    force(book, market, { ticker, origin: "MARGIN_CALL", share }, atMs);
}

/** When equity is below the maintenance margin, orders positions closed at the next price. */
export function forceOrdersIfDue(book: Book, market: MarketView, atMs: number): void {
  if (!mayBeForced(book)) return;
  const exposure = exposureOf(book, market, atMs);
  const { allowMargin } = book.rules;
  const needed = maintenanceMargin(allowMargin ? exposure : { ...exposure, longs: ZERO });
  if (equityIn(exposure).gte(needed)) return;
  if (allowMargin) callMargin(book, market, shareToClose(exposure), atMs);
  else coverAll(book, market, atMs);
}
