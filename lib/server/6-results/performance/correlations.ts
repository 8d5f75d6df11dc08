import {
  getCorrelationsContract,
  MAX_CORRELATED_HOLDINGS,
  type CorrelationsResource,
} from "@/lib/contract/analysis";
import { getPortfolioContract } from "@/lib/contract/portfolios";
import { hrefOf } from "@/lib/contract/route-contract";
import { valueOf } from "@/lib/domain/ledger/valuation";
import { correlationBetween } from "@/lib/domain/research/correlation";
import { momentText } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getInstrument } from "@/lib/server/4-prices/feed/find-instrument";
import { recentClosesOf } from "@/lib/server/4-prices/research/past-summaries";
import { settled } from "@/lib/server/5-trading/change-portfolio";
import { getShownPortfolio } from "@/lib/server/5-trading/portfolio-access";
import { viewMarketNow } from "@/lib/server/5-trading/view-market";
import { statisticText } from "./figure-text";

export async function readCorrelations(caller: Caller, id: string): Promise<CorrelationsResource> {
  const { portfolio, feed } = await settled(await getShownPortfolio(caller, id));
  const { book } = portfolio;
  const { market } = await viewMarketNow(feed, [...book.positions.keys()], book.currency);
  const largest = [...book.positions.keys()]
    .map((ticker) => ({ ticker, value: valueOf(book, market, ticker, feed.nowMs) }))
    .sort((a, b) => b.value.abs().comparedTo(a.value.abs()) || (a.ticker < b.ticker ? -1 : 1))
    .slice(0, MAX_CORRELATED_HOLDINGS);
  const held = [];
  for (const { ticker, value } of largest)
    held.push({ ticker, short: value.isNegative(), closes: await recentClosesOf(feed, ticker) });
  const pairs = held.flatMap((first, at, all) =>
    all.slice(at + 1).map((second) => ({
      first,
      second,
      correlation: correlationBetween(first.closes, second.closes),
    })),
  );
  const known = pairs.flatMap(({ first, second, correlation }) =>
    correlation === null ? [] : first.short === second.short ? correlation : -correlation,
  );
  const total = known.reduce((sum, correlation) => sum + correlation, 0);
  return {
    portfolioId: id,
    date: momentText(feed.nowMs),
    positionCount: book.positions.size,
    holdings: held.map(({ ticker, short }) => ({
      ticker,
      name: getInstrument(feed, ticker).name,
      short,
    })),
    pairs: pairs.map(({ first, second, correlation }) => ({
      first: first.ticker,
      second: second.ticker,
      correlation: statisticText(correlation, 1),
    })),
    averageCorrelation: statisticText(known.length > 0 ? total / known.length : null, 1),
    links: linksOf(hrefOf(getCorrelationsContract, { id }), {
      portfolio: hrefOf(getPortfolioContract, { id }),
    }),
  };
}
