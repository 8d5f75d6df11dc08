import type { Book } from "../ledger/book";
import type { Posting } from "../ledger/ledger";
import { equityOf } from "../ledger/valuation";
import { Decimal } from "../money/decimal";
import type { MarketView } from "../prices/market-view";
import type { Split } from "../prices/prices";
import { restatePrice } from "../prices/restate";
import { HistoryWalk } from "../trading/history-walk";

export interface EquityPoint {
  timeMs: number;
  equity: Decimal;
}

export interface Close {
  ticker: string;
  timeMs: number;
  price: string;
}

function tradedPrices(history: readonly Posting[]): Close[] {
  return history.flatMap(({ kind, ticker, timeMs, detail: { price } }) =>
    kind === "TRADE" && ticker && price ? { ticker, timeMs, price } : [],
  );
}

/**
 * Equity at each of `timesMs` (oldest first), from the ledger and the prices of each day. Nothing
 * is stored, so a later split cannot change it and an admin's delete cannot leave it wrong.
 */
export function equityCurve(
  book: Book,
  market: MarketView,
  past: { history: readonly Posting[]; closes: readonly Close[]; splits: readonly Split[] },
  timesMs: readonly number[],
): EquityPoint[] {
  const walk = new HistoryWalk(book, past.history);
  const lastPrices = new Map<string, Decimal>();
  // The sort is stable: at one time a split comes first, then the trades, and the close last.
  const pending = [...past.splits, ...tradedPrices(past.history), ...past.closes]
    .sort((a, b) => a.timeMs - b.timeMs)
    .reverse();

  function take(event: Split | Close): void {
    const last = lastPrices.get(event.ticker);
    if ("price" in event) lastPrices.set(event.ticker, new Decimal(event.price));
    else if (last) lastPrices.set(event.ticker, restatePrice(last, event));
  }

  return timesMs.map((timeMs) => {
    for (let next = pending.at(-1); next && next.timeMs <= timeMs; next = pending.at(-1)) {
      pending.pop();
      take(next);
    }
    return { timeMs, equity: equityOf(walk.bookAt(timeMs), { ...market, lastPrices }, timeMs) };
  });
}
