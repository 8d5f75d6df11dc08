import {
  getPerformanceContract,
  getPortfolioContract,
  type PerformanceResource,
} from "@/lib/contract/portfolios";
import { hrefOf } from "@/lib/contract/route-contract";
import { Decimal, ONE, percentText, sum, toFixedText, ZERO } from "@/lib/domain/decimal";
import { equityCurve } from "@/lib/domain/equity-curve";
import { historyOf } from "@/lib/domain/history";
import type { Posting } from "@/lib/domain/ledger";
import type { MarketView } from "@/lib/domain/market-view";
import { cashText } from "@/lib/domain/money";
import { profitParts } from "@/lib/domain/profit-parts";
import {
  maxDrawdown,
  riskFigures,
  timeWeightedGrowth,
  type EquityPoint,
} from "@/lib/domain/returns";
import { momentText } from "@/lib/domain/time";
import type { Caller } from "../accounts/caller";
import { linksOf } from "../http/links";
import { benchmarkOf } from "../market/benchmark";
import { splitsSince } from "../market/history";
import { inSnapshot } from "../runtime/database";
import { settled, type SettledPortfolio } from "../trading/change-portfolio";
import { loadPortfolio } from "../trading/load-portfolio";
import { getVisiblePortfolio, portfolioNotFound } from "../trading/portfolio-access";
import { readPostings, tickersIn } from "../trading/read-ledger";
import { viewMarketNow } from "../trading/view-market";
import { allocationOf } from "./allocation";
import { benchmarkGrowth } from "./benchmark-growth";
import { closesSince, DAILY, resolutionFor, timesSince, type Resolution } from "./price-record";

interface Subject extends SettledPortfolio {
  history: Posting[];
  market: MarketView;
}

async function readSubject(caller: Caller, id: string): Promise<Subject> {
  await getVisiblePortfolio(caller, id);
  const [portfolio, postings] = await inSnapshot(
    async (tx) => [await loadPortfolio(id, tx), await readPostings(tx, id)] as const,
  );
  if (!portfolio) throw portfolioNotFound();
  const { feed } = await settled(portfolio);
  const history = historyOf([...postings, ...portfolio.book.unsaved.postings]);
  const { market } = await viewMarketNow(feed, tickersIn(history), portfolio.book.currency);
  return { portfolio, feed, history, market };
}

async function curveAt(
  { portfolio, feed, history, market }: Subject,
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
 * Measured from the starting cash. In a replay the first point is already after the first day's
 * trades, so what those cost falls into the first return.
 */
function growthOf(curve: readonly EquityPoint[], startingCash: Decimal): Decimal[] {
  const [first, ...later] = curve;
  if (!first) return [];
  const since = later.length > 0 ? later : [{ ...first, paidIn: ZERO }];
  return timeWeightedGrowth([{ ...first, equity: startingCash }, ...since]);
}

function gainText(growth: Decimal | null | undefined): string {
  return percentText((growth ?? ONE).minus(1), ONE);
}

function statisticText(value: number | null, scale: number): string | null {
  return value === null ? null : toFixedText(new Decimal(value).times(scale), 2);
}

export async function readPerformance(caller: Caller, id: string): Promise<PerformanceResource> {
  const subject = await readSubject(caller, id);
  const { portfolio, feed, history, market } = subject;
  const { book, startingCash } = portfolio;
  const { currency } = book;
  const money = (amount: Decimal): string => cashText(amount, currency);

  const resolution = resolutionFor(feed, portfolio.openedMs);
  const daily = await curveAt(subject, DAILY);
  const curve = resolution === DAILY ? daily : await curveAt(subject, resolution);
  const growth = growthOf(curve, startingCash);
  const dailyGrowth = daily.length > 1 ? growthOf(daily, startingCash) : [];
  const risk = riskFigures(dailyGrowth.map(Number), feed.tradingDaysPerYear);
  const index = benchmarkOf(feed, currency);
  const timesMs = curve.map(({ timeMs }) => timeMs);
  const indexGrowth = index
    ? await benchmarkGrowth(feed, index, currency, { timesMs, resolution })
    : [];
  const parts = profitParts(book, market, history, feed.nowMs);
  return {
    portfolioId: id,
    currency,
    benchmark: index
      ? { id: index.id, name: index.name, returnPercent: gainText(indexGrowth.at(-1)) }
      : null,
    curve: curve.map(({ timeMs, equity }, point) => {
      const followed = indexGrowth[point]?.times(startingCash);
      return {
        date: momentText(timeMs),
        equity: money(equity),
        benchmark: followed ? money(followed) : null,
      };
    }),
    days: risk.days,
    returnPercent: gainText(growth.at(-1)),
    volatilityPercent: statisticText(risk.volatility, 100),
    sharpeRatio: statisticText(risk.sharpeRatio, 1),
    maxDrawdownPercent: percentText(new Decimal(maxDrawdown(growth.map(Number))), ONE),
    profit: {
      price: money(parts.price),
      currency: money(parts.currency),
      dividends: money(parts.dividends),
      fees: money(parts.fees),
      total: money(sum([parts.price, parts.currency, parts.dividends, parts.fees])),
    },
    allocation: allocationOf(book, market, feed),
    links: linksOf(hrefOf(getPerformanceContract, { id }), {
      portfolio: hrefOf(getPortfolioContract, { id }),
    }),
  };
}
