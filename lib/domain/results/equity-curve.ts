import { emptyBook, post, type Book } from "../ledger/book";
import type { Posting } from "../ledger/ledger";
import { equityOf } from "../ledger/valuation";
import { Decimal } from "../money/decimal";
import type { MarketView } from "../prices/market-view";
import type { Split } from "../prices/prices";
import { restatePrice } from "../prices/restate";

export interface EquityPoint {
  timeMs: number;
  equity: Decimal;
}

export interface Close {
  ticker: string;
  timeMs: number;
  price: string;
}

/** At one time a split comes first, then the trades, and the close has the last word on price. */
function rankOf(event: Split | Posting | Close): number {
  if (!("kind" in event)) return 2;
  return "eventKey" in event ? 1 : 0;
}

/**
 * Equity at each of `timesMs` (oldest first), from the ledger and the prices of each day. Nothing
 * is stored, so a later split cannot change it and an admin's delete cannot leave it wrong.
 */
export function equityCurve(
  { currency, rules }: Book,
  market: MarketView,
  past: { history: readonly Posting[]; closes: readonly Close[]; splits: readonly Split[] },
  timesMs: readonly number[],
): EquityPoint[] {
  const book = emptyBook(currency, rules, 0);
  const lastPrices = new Map<string, Decimal>();
  const pending = [...past.splits, ...past.history, ...past.closes]
    .sort((a, b) => a.timeMs - b.timeMs || rankOf(a) - rankOf(b))
    .reverse();

  function take(event: Split | Posting | Close): void {
    if (!("kind" in event)) {
      lastPrices.set(event.ticker, new Decimal(event.price));
    } else if ("eventKey" in event) {
      post(book, event);
      const { ticker, kind, detail } = event;
      if (kind === "TRADE" && ticker && detail.price)
        lastPrices.set(ticker, new Decimal(detail.price));
    } else {
      const price = lastPrices.get(event.ticker);
      if (price) lastPrices.set(event.ticker, restatePrice(price, event));
    }
  }

  return timesMs.map((timeMs) => {
    for (let next = pending.at(-1); next && next.timeMs <= timeMs; next = pending.at(-1)) {
      pending.pop();
      take(next);
    }
    return { timeMs, equity: equityOf(book, { ...market, lastPrices }, timeMs) };
  });
}
