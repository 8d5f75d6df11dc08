import { emptyBook, post, type Book } from "../ledger/book";
import { inOrderOfEffect } from "../ledger/history";
import type { Posting } from "../ledger/ledger";
import { dayOf, endOfDay } from "../time/time";
import { applyAction } from "../trading/corporate-actions";
import type { Hindsight } from "./gain-since";

/**
 * The book of a player who stopped at the end of the day of their first trade, with its history in
 * `unsaved.postings`. Splits, dividends, series ends and the host's cash still come. Null for a
 * player who did stop then.
 */
export function untouchedBook(
  { currency, rules }: Book,
  history: readonly Posting[],
  { market, actions }: Hindsight,
): Book | null {
  const tradesMs = history.filter(({ kind }) => kind === "TRADE").map(({ timeMs }) => timeMs);
  const stopMs = endOfDay(dayOf(tradesMs[0] ?? 0));
  if (tradesMs.every((timeMs) => timeMs <= stopMs)) return null;
  const book = emptyBook(currency, rules, 0);
  const events = [
    ...history.filter(({ kind, timeMs }) => timeMs <= stopMs || kind === "DEPOSIT"),
    ...actions.filter(({ timeMs }) => timeMs > stopMs),
  ];
  for (const event of events.sort(inOrderOfEffect)) {
    if ("eventKey" in event) post(book, event);
    else applyAction(book, market, event);
  }
  return book;
}
