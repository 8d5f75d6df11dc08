import { stancesOf, type HeldKind, type Stance } from "@/lib/domain/coursework/stances";
import type { Posting } from "@/lib/domain/ledger/ledger";
import type { History } from "@/lib/server/5-trading/kept-history";

interface Kept {
  postings: readonly Posting[];
  stances: readonly Stance[];
  kinds: ReadonlyMap<string, string>;
}

/** By a history's first posting, so that they are dropped with the kept history. A correction makes all its postings anew. */
const kept = new WeakMap<Posting, Kept>();

/** As `stancesOf`, but it works out only those after the postings that it had last time. */
export function keptStances(
  { postings, tickers }: Pick<History, "postings" | "tickers">,
  kindOf: (ticker: string) => HeldKind,
  wallMsOf: (posting: Posting) => number | undefined,
): [Stance, ...Stance[]] {
  const [first] = postings;
  const kinds = new Map(tickers.map((ticker) => [ticker, JSON.stringify(kindOf(ticker))]));
  const before = first && kept.get(first);
  let known: readonly Stance[] = [];
  if (before && [...before.kinds].every(([ticker, kind]) => kinds.get(ticker) === kind)) {
    const parting = before.postings.findIndex((posting, at) => posting !== postings[at]);
    known = parting < 0 ? before.stances : before.stances.slice(0, parting + 1);
  }
  const stances = stancesOf(postings, kindOf, wallMsOf, known);
  if (first) kept.set(first, { postings, stances, kinds });
  return stances;
}
