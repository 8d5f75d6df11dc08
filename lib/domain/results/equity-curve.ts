import type { Book } from "../ledger/book";
import type { Posting } from "../ledger/ledger";
import { equityOf } from "../ledger/valuation";
import { Decimal } from "../money/decimal";
import type { MarketView } from "../prices/market-view";
import type { Split } from "../prices/prices";
import { restatePrice } from "../prices/restate";
import { HistoryWalk, type Holdings } from "../trading/history-walk";

export interface EquityPoint {
  timeMs: number;
  equity: Decimal;
}

export interface Close {
  ticker: string;
  timeMs: number;
  price: string;
}

/** All that a curve needs to go on from its last point. */
export interface CurveEnd extends Holdings {
  lastPrices: ReadonlyMap<string, Decimal>;
}

/** What happened after the end of the curve so far. */
export interface Stretch {
  history: readonly Posting[];
  closes: readonly Close[];
  splits: readonly Split[];
}

function tradedPrices(history: readonly Posting[]): Close[] {
  return history.flatMap(({ kind, ticker, timeMs, detail: { price } }) =>
    kind === "TRADE" && ticker && price ? { ticker, timeMs, price } : [],
  );
}

/**
 * Equity at each of `timesMs` (oldest first), from the ledger and the prices of each day, so a later
 * split cannot change it. It pauses after each point, and is the same however time is cut up.
 */
export function* equityCurve(
  start: Pick<Book, "currency" | "rules"> & Partial<CurveEnd>,
  market: MarketView,
  { history, closes, splits }: Stretch,
  timesMs: readonly number[],
): Generator<void, { points: EquityPoint[]; end: CurveEnd }> {
  const walk = HistoryWalk.onFrom(start, history);
  const lastPrices = new Map(start.lastPrices);
  const valued = { ...market, lastPrices };
  // The sort is stable: at one time a split comes first, then the trades, and the close last.
  const pending = [...splits, ...tradedPrices(history), ...closes]
    .sort((a, b) => a.timeMs - b.timeMs)
    .reverse();

  function take(event: Split | Close): void {
    const last = lastPrices.get(event.ticker);
    if ("price" in event) lastPrices.set(event.ticker, new Decimal(event.price));
    else if (last) lastPrices.set(event.ticker, restatePrice(last, event));
  }

  const points: EquityPoint[] = [];
  for (const timeMs of timesMs) {
    for (let next = pending.at(-1); next && next.timeMs <= timeMs; next = pending.at(-1)) {
      pending.pop();
      take(next);
    }
    points.push({ timeMs, equity: equityOf(walk.bookAt(timeMs), valued, timeMs) });
    yield;
  }
  const { cash, positions } = walk.book;
  for (const ticker of lastPrices.keys()) if (!positions.has(ticker)) lastPrices.delete(ticker);
  return { points, end: { cash, positions, lastPrices } };
}
