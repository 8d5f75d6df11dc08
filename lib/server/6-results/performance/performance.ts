import {
  getPerformanceContract,
  getPortfolioContract,
  type PerformanceResource,
} from "@/lib/contract/portfolios";
import { hrefOf } from "@/lib/contract/route-contract";
import { Decimal, ONE, percentText, sum } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { profitParts } from "@/lib/domain/results/profit-parts";
import { baseAt, maxDrawdown } from "@/lib/domain/results/returns";
import { momentText } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Caller } from "@/lib/server/2-callers/caller";
import { benchmarkOf } from "@/lib/server/4-prices/feed/benchmark";
import { getShownPortfolio } from "@/lib/server/5-trading/portfolio-access";
import { allocationOf } from "./allocation";
import { benchmarkGrowth } from "./benchmark-growth";
import { gainText, statisticText } from "./figure-text";
import { DAILY, resolutionFor } from "./price-record";
import { curveOf, growthOf, readTrackRecord, riskOf } from "./track-record";

export async function readPerformance(caller: Caller, id: string): Promise<PerformanceResource> {
  await getShownPortfolio(caller, id);
  const record = await readTrackRecord(id);
  const { portfolio, feed, history, market, bases } = record;
  const { book, startingCash } = portfolio;
  const { currency } = book;
  const money = (amount: Decimal): string => cashText(amount, currency);

  const resolution = resolutionFor(feed, portfolio.openedMs);
  const daily = await curveOf(record, DAILY);
  const curve = resolution === DAILY ? daily : await curveOf(record, resolution);
  const growth = growthOf(curve, bases);
  const risk = riskOf(daily, bases, feed);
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
      const base = baseAt(bases, timeMs) ?? startingCash;
      const followed = indexGrowth[point]?.times(base);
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
