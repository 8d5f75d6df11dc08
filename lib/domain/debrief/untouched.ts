import type { Book } from "../ledger/book";
import type { Posting } from "../ledger/ledger";
import { causeOf, type PostingCause } from "../ledger/posting-kind";
import { dayOf, endOfDay } from "../time/time";
import { HistoryWalk } from "../trading/history-walk";
import type { Hindsight } from "./gain-since";

/** Whether it is posted as it was even after the player has stopped. */
const GOES_ON: Readonly<Record<PostingCause, boolean>> = {
  TRANSFER: true,
  TRADE: false,
  HOLDINGS: false,
};

/**
 * The book of a player who stopped at the end of the day of their first trade, with its history in
 * `unsaved.postings`. Splits, dividends, series ends and the host's cash still come. Null for a
 * player who did stop then. It pauses after each split or dividend.
 */
export function* untouchedBook(
  book: Book,
  history: readonly Posting[],
  { market, actions }: Hindsight,
): Generator<unknown, Book | null> {
  const tradesMs = history
    .filter((posting) => causeOf(posting) === "TRADE")
    .map(({ timeMs }) => timeMs);
  const stopMs = endOfDay(dayOf(tradesMs[0] ?? 0));
  if (tradesMs.every((timeMs) => timeMs <= stopMs)) return null;
  const kept = history.filter((posting) => posting.timeMs <= stopMs || GOES_ON[causeOf(posting)]);
  const later = actions.filter(({ timeMs }) => timeMs > stopMs);
  yield;
  const walk = new HistoryWalk(book, kept, { market, actions: later });
  for (const { timeMs } of later) yield walk.bookAt(timeMs);
  return walk.bookAt();
}
