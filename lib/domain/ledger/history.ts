import { movesNothing, type Posting } from "./ledger";
import { POSTING_TRAITS } from "./posting-kind";

export function inOrderOfEffect(
  a: Pick<Posting, "timeMs" | "kind">,
  b: Pick<Posting, "timeMs" | "kind">,
): number {
  return a.timeMs - b.timeMs || POSTING_TRAITS[a.kind].rank - POSTING_TRAITS[b.kind].rank;
}

/**
 * What really happened, from postings in the order written: each event with its corrections added
 * in, and without those that were undone.
 */
export function historyOf(postings: readonly Posting[]): Posting[] {
  const events = new Map<string, Posting>();
  for (const posting of postings) {
    const soFar = events.get(posting.eventKey);
    events.set(posting.eventKey, {
      ...posting,
      correction: false,
      cash: posting.cash.plus(soFar?.cash ?? 0),
      quantity: posting.quantity.plus(soFar?.quantity ?? 0),
      cost: posting.cost.plus(soFar?.cost ?? 0),
    });
  }
  return [...events.values()].filter((event) => !movesNothing(event)).sort(inOrderOfEffect);
}
