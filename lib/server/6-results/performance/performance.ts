import {
  getPerformanceContract,
  getPortfolioContract,
  type PerformanceResource,
} from "@/lib/contract/portfolios";
import { hrefOf } from "@/lib/contract/route-contract";
import { Decimal, ONE, percentText, sum } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { profitParts, profitTotalsOf, type ProfitTotals } from "@/lib/domain/results/profit-parts";
import { baseAt, riskFigures } from "@/lib/domain/results/returns";
import { momentText } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { finishInSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import type { Caller } from "@/lib/server/2-callers/caller";
import { chosenBenchmarkOf } from "@/lib/server/4-prices/feed/benchmark";
import { settled } from "@/lib/server/5-trading/change-portfolio";
import type { History } from "@/lib/server/5-trading/kept-history";
import { getShownPortfolio } from "@/lib/server/5-trading/portfolio-access";
import { allocationOf } from "./allocation";
import { buyAndHold } from "./buy-and-hold";
import { gainText, riskAdjustedText, statisticText } from "./figure-text";
import { marketFiguresOf } from "./market-figures";
import { DAILY, pointsFrom, resolutionFor } from "./price-record";
import { maxDrawdownOf, trackOf } from "./track";
import { trackRecordOf, type TrackRecord } from "./track-record";

/** Prices change far more often than a history does. */
const knownTotals = new WeakMap<History, ProfitTotals>();

async function totalsOf({ history, market }: TrackRecord): Promise<ProfitTotals> {
  const totals =
    knownTotals.get(history) ?? (await finishInSlices(profitTotalsOf(history.postings, market)));
  knownTotals.set(history, totals);
  return totals;
}

/** The curve is left out before `fromMs`, for a reader who has that part. */
export async function describePerformance(
  caller: Caller,
  record: TrackRecord,
  fromMs = -Infinity,
): Promise<PerformanceResource> {
  const { portfolio, feed, market } = record;
  const { id, game, book, startingCash, openedMs: startMs } = portfolio;
  const { currency } = book;
  const money = (amount: Decimal): string => cashText(amount, currency);

  const askedBy = caller.id;
  const resolution = resolutionFor(feed, startMs);
  const daily = await trackOf(record, { resolution: DAILY, askedBy });
  const track = resolution === DAILY ? daily : await trackOf(record, { resolution, askedBy });
  const risk = riskFigures(daily.tally, feed.barsPerYear(startMs));
  const held =
    chosenBenchmarkOf(game, feed, currency) &&
    (await buyAndHold({ game, feed, currency, startMs, resolution, askedBy }));
  const curve = await pointsFrom(track.timesMs, fromMs, (timeMs, point) => {
    const followed = held?.growth[point]?.times(baseAt(track.bases, timeMs) ?? startingCash);
    return {
      date: momentText(timeMs),
      equity: money(new Decimal(track.equities[point] ?? 0)),
      benchmark: followed ? money(followed) : null,
    };
  });
  const parts = profitParts(book, market, await totalsOf(record), feed.nowMs);
  return {
    portfolioId: id,
    currency,
    benchmark: held?.index
      ? {
          id: held.index.id,
          name: held.index.name,
          returnPercent: gainText(held.growth.at(-1)),
          withDividends: held.withDividends,
        }
      : null,
    curve,
    days: risk.days,
    returnPercent: gainText(track.growth),
    riskAdjustedPercent: riskAdjustedText(daily),
    volatilityPercent: statisticText(risk.volatility, 100),
    sharpeRatio: statisticText(risk.sharpeRatio, 1),
    maxDrawdownPercent: percentText(maxDrawdownOf(track), ONE),
    // A curve that is finer than by days is too young for them.
    ...(await marketFiguresOf(record, daily, resolution === DAILY ? held : undefined)),
    profit: {
      price: money(parts.price),
      currency: money(parts.currency),
      dividends: money(parts.dividends),
      interest: money(parts.interest),
      fees: money(parts.fees),
      total: money(sum([parts.price, parts.currency, parts.dividends, parts.interest, parts.fees])),
    },
    allocation: allocationOf(book, market, feed),
    links: linksOf(hrefOf(getPerformanceContract, { id }), {
      portfolio: hrefOf(getPortfolioContract, { id }),
    }),
  };
}

export async function readPerformance(caller: Caller, id: string): Promise<PerformanceResource> {
  const current = await settled(await getShownPortfolio(caller, id));
  return describePerformance(caller, await trackRecordOf(current));
}
