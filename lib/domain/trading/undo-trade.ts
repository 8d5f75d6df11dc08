import { optionIn, positionIn, post, type Book } from "../ledger/book";
import { historyOf } from "../ledger/history";
import type { Posting } from "../ledger/ledger";
import { movementOfTrade, sizeOnSideOf } from "../ledger/position";
import { causeOf, type PostingCause } from "../ledger/posting-kind";
import { opensPosition } from "../orders/order";
import type { MarketView } from "../prices/market-view";
import type { CorporateAction } from "../prices/prices";
import { actionsBetween } from "./corporate-actions";
import { tradeKey } from "./execute-order";
import { HistoryWalk, type PriceAt, type WhatIf } from "./history-walk";
import { postingsWithoutCover } from "./lost-cover";
import { dropUnbackedOrders } from "./reservations";

function overdraws(book: Book, { cash }: Posting): boolean {
  return cash.lt(0) && book.cash.plus(cash).lt(0);
}

/** A past trade at its own price, or null if the cash or the shares are not there. */
function repeatTrade(book: Book, trade: Posting): Posting | null {
  const { type } = trade.detail;
  if (!type || trade.ticker === null) throw new Error(`${trade.eventKey} is no trade`);
  const position = positionIn(book, trade.ticker);
  const quantity = trade.quantity.abs();
  const lacksShares = sizeOnSideOf(position, type).lt(opensPosition(type) ? 0 : quantity);
  const buysOption = type === "BUY" && optionIn(book, trade.ticker) !== null;
  const mayBorrow = type === "COVER" || (book.rules.allowMargin && !buysOption);
  if (lacksShares || (!mayBorrow && overdraws(book, trade))) return null;
  return {
    ...trade,
    ...movementOfTrade(position, { type, quantity, amount: trade.cash }, book.currency),
  };
}

/** How each is made again in a changed history. The walk works out anew what follows from holdings. */
const REPEAT: Readonly<Record<PostingCause, WhatIf["repost"]>> = {
  TRADE: repeatTrade,
  TRANSFER: (book, transfer) => (overdraws(book, transfer) ? null : transfer),
  HOLDINGS: undefined,
};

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
  past: {
    history: readonly Posting[];
    actions: readonly CorporateAction[];
    priceAt?: PriceAt;
    closedMs?: number | null;
  },
  transactionId: string,
): Posting[] {
  const impossible: Posting[] = [];
  const kept = past.history.filter(({ eventKey }) => eventKey !== tradeKey(transactionId));
  const walk = new HistoryWalk(book, kept, {
    market,
    actions: actionsBetween(past.actions, -Infinity, book.settledMs),
    priceAt: past.priceAt,
    repost(walked, posting) {
      const repeated = REPEAT[causeOf(posting)]?.(walked, posting);
      if (repeated === null) impossible.push(posting);
      return repeated ?? null;
    },
  });
  // On a delayed feed a host's transfer may be later than what is settled, and interest must not run on to it.
  const { closedMs = null } = past;
  walk.bookAt(closedMs ?? book.settledMs);
  if (closedMs !== null) walk.closeAt(closedMs);
  const { accruals } = walk.book;
  walk.stopAccruing();
  const { postings } = walk.bookAt().unsaved;
  if (impossible.length > 0) return impossible;
  const uncovered = postingsWithoutCover(book, market, { real: past.history, changed: postings });
  if (uncovered.length > 0) return uncovered;
  book.accruals = accruals;
  const corrections = historyOf([...past.history.map(reversalOf), ...postings]);
  for (const correction of corrections) post(book, { ...correction, correction: true });
  for (const { ticker } of corrections)
    if (ticker) dropUnbackedOrders(book, ticker, book.settledMs);
  return [];
}
