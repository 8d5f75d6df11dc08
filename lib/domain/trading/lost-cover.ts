import { emptyBook, optionIn, positionIn, post, type Book } from "../ledger/book";
import type { Posting } from "../ledger/ledger";
import { causeOf } from "../ledger/posting-kind";
import { Decimal, sum, ZERO } from "../money/decimal";
import type { MarketView } from "../prices/market-view";
import { cashSetAside, sharesBehindCalls } from "./option-cover";

type Terms = Pick<Book, "currency" | "rules">;

/** What is missing behind written calls, and behind written puts or to pay for a call. */
type Gap = Record<"shares" | "cash", Decimal>;

function gapAround(book: Book, market: MarketView, posting: Posting): Gap {
  const { kind, ticker, timeMs, detail } = posting;
  const option = optionIn(book, ticker ?? "");
  const stock = option?.underlying ?? ticker ?? "";
  const setAside = cashSetAside(book, market, timeMs);
  // With margin the cash must be there when a put is written, and a loan may stand in for it later.
  const needsCash = book.rules.allowMargin
    ? option?.type === "PUT" && detail.type === "SHORT"
    : setAside.gt(0) || kind === "SERIES_END";
  const owned = Decimal.max(positionIn(book, stock).quantity, 0);
  return {
    shares: Decimal.max(sharesBehindCalls(book, stock).minus(owned), 0),
    cash: needsCash ? Decimal.max(setAside.minus(book.cash), 0) : ZERO,
  };
}

/** By event, the gaps that it left, where it made them wider. */
function widenedGaps(
  terms: Terms,
  market: MarketView,
  history: readonly Posting[],
): Map<string, Gap> {
  const book = emptyBook(terms.currency, terms.rules, 0);
  const sales = history.filter(({ detail }) => detail.callPayment);
  const gaps = new Map<string, Gap>();
  for (const posting of history) {
    const { kind, ticker, timeMs, eventKey } = posting;
    const isCallsEnd = kind === "SERIES_END" && optionIn(book, ticker ?? "")?.type === "CALL";
    const isChecked = isCallsEnd || causeOf(posting) !== "HOLDINGS";
    const before = isChecked && gapAround(book, market, posting);
    post(book, posting);
    if (!before) continue;
    const { shares, cash } = gapAround(book, market, posting);
    const raised = isCallsEnd ? sales.filter((sale) => sale.timeMs === timeMs) : [];
    gaps.set(eventKey, {
      shares: shares.gt(before.shares) ? shares : ZERO,
      cash: cash.gt(before.cash)
        ? Decimal.max(cash.minus(sum(raised.map((sale) => sale.cash))), 0)
        : ZERO,
    });
  }
  return gaps;
}

/**
 * The postings of a changed history that leave a call uncovered or unpaid, or a put unbacked. Forced
 * sales and exchange rates can do that in the real one too, so only a wider gap than there counts.
 */
export function postingsWithoutCover(
  terms: Terms,
  market: MarketView,
  { real, changed }: Record<"real" | "changed", readonly Posting[]>,
): Posting[] {
  if (!terms.rules.allowOptions) return [];
  const [were, are] = [widenedGaps(terms, market, real), widenedGaps(terms, market, changed)];
  return changed.filter(({ eventKey }) =>
    (["shares", "cash"] as const).some((part) =>
      are.get(eventKey)?.[part].gt(were.get(eventKey)?.[part] ?? 0),
    ),
  );
}
