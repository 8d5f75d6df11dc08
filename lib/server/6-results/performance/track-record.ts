import { historyOf } from "@/lib/domain/ledger/history";
import type { Posting } from "@/lib/domain/ledger/ledger";
import { ONE, type Decimal } from "@/lib/domain/money/decimal";
import type { MarketView } from "@/lib/domain/prices/market-view";
import { equityCurve, type EquityPoint } from "@/lib/domain/results/equity-curve";
import {
  riskFigures,
  timeWeightedGrowth,
  type ReturnBase,
  type RiskFigures,
} from "@/lib/domain/results/returns";
import { inSnapshot } from "@/lib/server/1-runtime/database/database";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { splitsSince } from "@/lib/server/4-prices/market/history";
import { settled, type SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import { loadPortfolio } from "@/lib/server/5-trading/load-portfolio";
import { portfolioNotFound } from "@/lib/server/5-trading/portfolio-access";
import { readPostings, tickersIn } from "@/lib/server/5-trading/read-ledger";
import { returnBasesOf } from "@/lib/server/5-trading/return-bases";
import { viewMarketNow } from "@/lib/server/5-trading/view-market";
import { closesSince, timesSince, type Resolution } from "./price-record";

/** A portfolio with all that has happened to it. */
export interface TrackRecord extends SettledPortfolio {
  history: Posting[];
  bases: ReturnBase[];
  market: MarketView;
}

/** For a caller whose right to it is already settled. */
export async function readTrackRecord(id: string): Promise<TrackRecord> {
  const [portfolio, postings] = await inSnapshot(
    async (tx) => [await loadPortfolio(id, tx), await readPostings(tx, id)] as const,
  );
  if (!portfolio) throw portfolioNotFound();
  const current = await settled(portfolio);
  const history = historyOf([...postings, ...portfolio.book.unsaved.postings]);
  const { market } = await viewMarketNow(current.feed, tickersIn(history), portfolio.book.currency);
  return { ...current, history, market, bases: await returnBasesOf(current, history) };
}

export async function curveOf(
  { portfolio, feed, history, market }: TrackRecord,
  resolution: Resolution,
): Promise<EquityPoint[]> {
  const { openedMs, book } = portfolio;
  const tickers = tickersIn(history);
  const [timesMs, splits, closes] = await Promise.all([
    timesSince(feed, openedMs, resolution),
    splitsSince(feed, tickers, openedMs),
    Promise.all(tickers.map((ticker) => closesSince(feed, ticker, openedMs, resolution))),
  ]);
  return equityCurve(book, market, { history, splits, closes: closes.flat() }, timesMs);
}

/**
 * Starts from 1. In a replay the first point is already after the first day's trades, so what
 * those cost falls into the first return.
 */
export function growthOf(curve: readonly EquityPoint[], bases: readonly ReturnBase[]): Decimal[] {
  return [ONE, ...timeWeightedGrowth(curve.length > 1 ? curve.slice(1) : curve, bases)];
}

export function riskOf(
  daily: readonly EquityPoint[],
  bases: readonly ReturnBase[],
  feed: Feed,
): RiskFigures {
  const growth = daily.length > 1 ? growthOf(daily, bases) : [];
  return riskFigures(growth.map(Number), feed.tradingDaysPerYear);
}
