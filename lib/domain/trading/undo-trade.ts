import { emptyBook, positionIn, post, type Book } from "../ledger/book";
import { historyOf, inOrderOfEffect } from "../ledger/history";
import type { Posting } from "../ledger/ledger";
import { movementOfTrade, sizeOnSideOf } from "../ledger/position";
import { opensPosition } from "../orders/order";
import type { MarketView } from "../prices/market-view";
import type { CorporateAction } from "../prices/prices";
import { actionsBetween, applyAction } from "./corporate-actions";
import { tradeKey } from "./execute-order";
import { dropUnbackedOrders } from "./reservations";

/** Makes a past trade again at its own price, or answers false if the cash or shares are not there. */
function repeatTrade(book: Book, trade: Posting): boolean {
  const { type } = trade.detail;
  if (!type || trade.ticker === null) throw new Error(`${trade.eventKey} is no trade`);
  const position = positionIn(book, trade.ticker);
  const quantity = trade.quantity.abs();
  const lacksShares = sizeOnSideOf(position, type).lt(opensPosition(type) ? 0 : quantity);
  const lacksCash = type !== "COVER" && trade.cash.lt(0) && book.cash.plus(trade.cash).lt(0);
  if (lacksShares || lacksCash) return false;
  post(book, {
    ...trade,
    ...movementOfTrade(position, { type, quantity, amount: trade.cash }, book.currency),
  });
  return true;
}

function repeatDeposit(book: Book, deposit: Posting): boolean {
  if (deposit.cash.lt(0) && book.cash.plus(deposit.cash).lt(0)) return false;
  post(book, deposit);
  return true;
}

/** Lives the portfolio's life again from the given deposits and trades. */
function relive(
  { currency, rules, settledMs }: Book,
  market: MarketView,
  deeds: readonly Posting[],
  actions: readonly CorporateAction[],
): { postings: Posting[]; impossible: Posting[] } {
  const book = emptyBook(currency, rules, settledMs);
  const impossible: Posting[] = [];
  for (const event of [...actionsBetween(actions, -Infinity, settledMs), ...deeds].sort(
    inOrderOfEffect,
  )) {
    if (!("eventKey" in event)) applyAction(book, market, event);
    else if (!(event.kind === "TRADE" ? repeatTrade : repeatDeposit)(book, event))
      impossible.push(event);
  }
  return { postings: book.unsaved.postings, impossible };
}

function reversalOf(posting: Posting): Posting {
  return {
    ...posting,
    cash: posting.cash.neg(),
    quantity: posting.quantity.neg(),
    cost: posting.cost.neg(),
  };
}

/**
 * Posts the corrections that make the book what its history gives without one trade. If later
 * trades would then have been impossible it changes nothing, and returns them.
 */
export function undoTrade(
  book: Book,
  market: MarketView,
  past: { history: readonly Posting[]; actions: readonly CorporateAction[] },
  transactionId: string,
): Posting[] {
  const deeds = past.history.filter(
    ({ kind, eventKey }) =>
      kind === "DEPOSIT" || (kind === "TRADE" && eventKey !== tradeKey(transactionId)),
  );
  const { postings, impossible } = relive(book, market, deeds, past.actions);
  if (impossible.length > 0) return impossible;
  const corrections = historyOf([...past.history.map(reversalOf), ...postings]);
  for (const correction of corrections) post(book, { ...correction, correction: true });
  for (const { ticker } of corrections)
    if (ticker) dropUnbackedOrders(book, ticker, book.settledMs);
  return [];
}
