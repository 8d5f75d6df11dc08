import type { Book } from "../ledger/book";
import type { Posting } from "../ledger/ledger";
import { causeOf } from "../ledger/posting-kind";
import { groupBy } from "../lists/group-by";
import { isExpiry, type PriceStep } from "../prices/prices";
import { DAY_MS, dayOf, endOfDay } from "../time/time";
import { expireOptions } from "../trading/expire-options";
import { forceOrdersIfDue } from "../trading/forced-orders";
import { HistoryWalk, marketAsOf, type PriceAt } from "../trading/history-walk";
import { settleInterest } from "../trading/interest";
import { tryOrders } from "../trading/try-orders";
import type { Hindsight } from "./gain-since";

const PAUSE_EVERY_MS = 30 * DAY_MS;

export interface FirstDay {
  stopMs: number;
  /** All that was posted until then, and the host's cash at any time. Interest is worked out anew. */
  kept: Posting[];
}

/** The day of a player's first trade. Null if they chose no trade after it. `forced` are transactions. */
export function firstDayOf(
  history: readonly Posting[],
  forced: ReadonlySet<string | undefined>,
): FirstDay | null {
  const tradesMs = history
    .filter((posting) => causeOf(posting) === "TRADE" && !forced.has(posting.detail.transactionId))
    .map(({ timeMs }) => timeMs);
  const stopMs = endOfDay(dayOf(tradesMs[0] ?? 0));
  if (tradesMs.every((timeMs) => timeMs <= stopMs)) return null;
  const kept = history.filter(
    (posting) =>
      causeOf(posting) === "TRANSFER" || (posting.timeMs <= stopMs && posting.kind !== "INTEREST"),
  );
  return { stopMs, kept };
}

export interface Afterwards extends Hindsight {
  /** Both from the first day's close on. A book that has borrowed nothing needs neither. */
  priceAt: PriceAt;
  steps: readonly PriceStep[];
  isOver: boolean;
}

/**
 * The book of a player who stopped after the first day, with its history in `unsaved.postings`. Splits,
 * dividends, series ends, interest, forced orders and the host's cash still come. It pauses on the way.
 */
export function* untouchedBook(
  book: Book,
  { stopMs, kept }: FirstDay,
  { market, actions, nowMs, priceAt, steps, isOver }: Afterwards,
): Generator<unknown, Book> {
  const later = actions.filter(({ timeMs }) => timeMs > stopMs);
  const others = later.filter((action) => !isExpiry(action));
  const walk = new HistoryWalk(book, kept, { market, actions: others, priceAt });
  const expiries = groupBy(later.filter(isExpiry), ({ timeMs }) => timeMs);
  /** The walk alone would sell no shares to pay for a written call. */
  function bookAt(timeMs: number): Book {
    for (const [endMs, ends] of expiries) {
      if (endMs > timeMs) break;
      expireOptions(walk.bookAt(endMs), market, ends);
      expiries.delete(endMs);
    }
    return walk.bookAt(timeMs);
  }
  for (const step of steps) {
    const then = marketAsOf(market, priceAt, step.timeMs);
    tryOrders(bookAt(step.timeMs), then, step);
    forceOrdersIfDue(walk.book, then, step.timeMs);
    yield;
  }
  for (let timeMs = stopMs; timeMs < nowMs; timeMs += PAUSE_EVERY_MS) yield bookAt(timeMs);
  bookAt(nowMs);
  if (isOver) settleInterest(walk.book, market, nowMs);
  return walk.book;
}
