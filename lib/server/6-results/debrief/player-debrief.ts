import { getDebriefContract, type DebriefResource } from "@/lib/contract/debrief";
import { getPortfolioContract } from "@/lib/contract/portfolios";
import { hrefOf } from "@/lib/contract/route-contract";
import { findingsOf } from "@/lib/domain/debrief/findings";
import { Decimal, percentText, sum } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { momentText } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getVisiblePortfolio } from "@/lib/server/5-trading/portfolio-access";
import { tickersIn } from "@/lib/server/5-trading/read-ledger";
import { readTrackRecord } from "../performance/track-record";
import { comparisonsOf } from "./comparisons";
import { decisionsOf } from "./decisions";
import { luckOf } from "./player-luck";

const RULES_AT_OPEN = ["BAR_OPEN", "BAR_GAP"];

/** For a caller whose right to it is already settled. */
export async function debriefOf(id: string): Promise<DebriefResource> {
  const record = await readTrackRecord(id);
  const { portfolio, feed, history, market } = record;
  const {
    userId,
    game,
    book: { currency },
  } = portfolio;
  const tickers = tickersIn(history);
  const [actions, user, stored] = await Promise.all([
    feed.corporateActions(tickers, portfolio.openedMs),
    db().user.findUnique({ where: { id: userId }, select: { fullName: true } }),
    db().transaction.findMany({
      where: { portfolioId: id },
      select: { id: true, note: true, fillRule: true },
    }),
  ]);
  const hindsight = { currency, market, actions, nowMs: feed.nowMs };
  const { averageEquity, ...compared } = await comparisonsOf(record, hindsight);
  const atOpen = stored.filter(({ fillRule }) => RULES_AT_OPEN.includes(fillRule));
  const luck = await luckOf(record, new Set(atOpen.map((trade) => trade.id)));
  const trades = history.filter(({ kind }) => kind === "TRADE");
  const fees = sum(trades.map(({ detail }) => new Decimal(detail.fee ?? 0)));
  const dealt = sum(trades.map(({ cash, detail }) => cash.plus(detail.fee ?? 0).abs()));
  return {
    portfolioId: id,
    userId,
    fullName: user?.fullName ?? null,
    gameId: game.id,
    currency,
    openDate: momentText(portfolio.openedMs),
    date: momentText(feed.nowMs),
    ...compared,
    turnoverPercent: percentText(dealt, averageEquity.abs()),
    fees: cashText(fees, currency),
    tradeCount: trades.length,
    instrumentCount: tickers.length,
    luck: typeof luck === "string" ? null : luck,
    ...decisionsOf(record, hindsight, new Map(stored.map((trade) => [trade.id, trade.note]))),
    findings: findingsOf({
      luck:
        typeof luck === "string"
          ? luck
          : { percentile: Number(luck.percentile), outcomes: luck.outcomeCount },
      instruments: tickers.length,
      own: Number(compared.returnPercent),
      benchmark: compared.benchmark && Number(compared.benchmark.returnPercent),
      untouched: Number(compared.untouchedPercent),
      drawdown: Number(compared.maxDrawdownPercent),
      fees: Number(percentText(fees, portfolio.startingCash)),
    }),
    links: linksOf(hrefOf(getDebriefContract, { id }), {
      portfolio: hrefOf(getPortfolioContract, { id }),
    }),
  };
}

export async function readDebrief(caller: Caller, id: string): Promise<DebriefResource> {
  await getVisiblePortfolio(caller, id);
  return debriefOf(id);
}
