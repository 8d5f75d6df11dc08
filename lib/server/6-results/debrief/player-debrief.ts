import { getDebriefContract, type DebriefResource } from "@/lib/contract/debrief";
import { getPortfolioContract } from "@/lib/contract/portfolios";
import { hrefOf } from "@/lib/contract/route-contract";
import { findingsOf } from "@/lib/domain/debrief/findings";
import { optionIn } from "@/lib/domain/ledger/book";
import { equityOf } from "@/lib/domain/ledger/valuation";
import { Decimal, percentText, sum } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { isForced } from "@/lib/domain/orders/order";
import { momentText } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import type { SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import { paidInto } from "@/lib/server/5-trading/portfolio";
import { getVisiblePortfolio } from "@/lib/server/5-trading/portfolio-access";
import { trackRecordOf, type TrackRecord } from "../performance/track-record";
import { comparisonsOf } from "./comparisons";
import { playerNameOf, type PlayerName } from "./debriefed-players";
import { decisionsOf, makersOf, toDecision, type KeptDecision } from "./decisions";
import { seesHindsight } from "./hindsight-access";
import { keptForPlayer } from "./kept-for-player";
import { luckOf, uncopiedIn } from "./player-luck";
import { playerSources, toSourcesResource } from "./player-sources";
import { priceMatrixOf } from "./price-matrix";

const RULES_AT_OPEN = ["BAR_OPEN", "BAR_GAP"];

/** The same for every reader, so it holds what players may not see yet. */
export interface Debrief extends Omit<DebriefResource, keyof PlayerName | "best" | "worst"> {
  best: KeptDecision[];
  worst: KeptDecision[];
}

async function sourcesIn(record: TrackRecord): Promise<Debrief["sources"]> {
  const { portfolio, feed, market, history } = record;
  if (!feed.economy) return null;
  const { currency, rules } = portfolio.book;
  const equity = equityOf(portfolio.book, market, feed.nowMs);
  const matrix = await priceMatrixOf(record);
  const player = { ...history, equity, currency, rules };
  const sources = await playerSources(feed, feed.economy, matrix, player);
  return toSourcesResource((source) => sources[source], currency);
}

async function workOut(current: SettledPortfolio): Promise<Debrief> {
  const record = await trackRecordOf(current);
  const { portfolio, feed, market } = record;
  const { postings: history, tickers } = record.history;
  const { id, team, game, book } = portfolio;
  const { currency } = book;
  await restIfDue();
  const [actions, stored] = await Promise.all([
    feed.corporateActions(tickers, portfolio.openedMs),
    db().transaction.findMany({
      // Thirty years have thousands of these, and the ledger tells enough of them.
      where: { portfolioId: id, order: { origin: { notIn: ["PLAN", "BILL"] } } },
      select: {
        id: true,
        userId: true,
        note: true,
        fillRule: true,
        order: { select: { placedAt: true, origin: true } },
      },
    }),
  ]);
  await restIfDue();
  const hindsight = { currency, market, actions, nowMs: feed.nowMs };
  const forced = new Set(stored.filter(({ order }) => isForced(order)).map((trade) => trade.id));
  for (const { detail } of history)
    if (detail.automatic === "BILL" && detail.transactionId) forced.add(detail.transactionId);
  const { averageEquity, ...compared } = await comparisonsOf(record, hindsight, forced);
  const atOpen = stored.filter(({ fillRule }) => RULES_AT_OPEN.includes(fillRule));
  const luck = await luckOf(record, {
    filledAtOpen: new Set(atOpen.map((trade) => trade.id)),
    forced,
  });
  const trades = history.filter(({ kind }) => kind === "TRADE");
  const fees = sum(trades.map(({ detail }) => new Decimal(detail.fee ?? 0)));
  const dealt = sum(trades.map(({ cash, detail }) => cash.plus(detail.fee ?? 0).abs()));
  const instrumentCount = new Set(tickers.map((one) => optionIn(book, one)?.underlying ?? one))
    .size;
  return {
    portfolioId: id,
    gameId: game.id,
    currency,
    openDate: momentText(portfolio.openedMs),
    date: momentText(feed.nowMs),
    ...compared,
    turnoverPercent: percentText(dealt, averageEquity.abs()),
    fees: cashText(fees, currency),
    tradeCount: trades.length,
    instrumentCount,
    luck: typeof luck === "string" ? null : luck,
    uncopiedTradeCount: uncopiedIn(record).tradeCount,
    sources: await sourcesIn(record),
    ...(await decisionsOf(
      record,
      hindsight,
      new Map(
        stored.map(({ id, userId, note, order }) => [
          id,
          {
            note,
            placedMs: order.placedAt.getTime(),
            forced: forced.has(id),
            makerId: team && userId,
          },
        ]),
      ),
    )),
    findings: findingsOf({
      luck:
        typeof luck === "string" || luck === null
          ? luck
          : { percentile: Number(luck.percentile), outcomes: luck.outcomeCount },
      instruments: instrumentCount,
      own: Number(compared.returnPercent),
      benchmark: compared.benchmark && Number(compared.benchmark.returnPercent),
      untouched: Number(compared.untouchedPercent),
      drawdown: Number(compared.maxDrawdownPercent),
      fees: Number(
        percentText(
          fees,
          book.life
            ? Decimal.max(paidInto(portfolio), portfolio.startingCash)
            : portfolio.startingCash,
        ),
      ),
    }),
    links: linksOf(hrefOf(getDebriefContract, { id }), {
      portfolio: hrefOf(getPortfolioContract, { id }),
    }),
  };
}

export const debriefOf = keptForPlayer(workOut);

export async function readDebrief(
  caller: Caller,
  id: string,
  t: Translator,
): Promise<DebriefResource> {
  const portfolio = await getVisiblePortfolio(caller, id);
  const { portfolioId, ...rest } = await debriefOf(portfolio, caller.id);
  const { game } = portfolio;
  const reader = {
    feed: await openFeed(game),
    t,
    seesHindsight: seesHindsight(caller, game),
    makers: await makersOf([rest]),
  };
  return {
    ...{ portfolioId, ...(await playerNameOf(portfolio)) },
    ...rest,
    sources: reader.seesHindsight ? rest.sources : null,
    best: rest.best.map((decision) => toDecision(decision, reader)),
    worst: rest.worst.map((decision) => toDecision(decision, reader)),
  };
}
