import { getStockFactsContract } from "@/lib/contract/facts";
import { getBenchmarkCurveContract, getLeaderboardContract } from "@/lib/contract/leaderboard";
import { getLifeContract } from "@/lib/contract/life";
import {
  getIndexContract,
  getIndexHistoryContract,
  getRateContract,
  getStockContract,
  getStockHistoryContract,
  listIndicesContract,
  listStocksContract,
  type HistoryQuery,
} from "@/lib/contract/market";
import { getMarketMapContract } from "@/lib/contract/market-map";
import { getEconomyContract, listNewsContract } from "@/lib/contract/news";
import { listOptionsContract } from "@/lib/contract/options";
import { listOrdersContract } from "@/lib/contract/orders";
import { getPerformanceContract, getPortfolioContract } from "@/lib/contract/portfolios";
import type { RouteContract } from "@/lib/contract/route-contract";
import { listWatchedContract } from "@/lib/contract/watchlist";
import type { Instrument } from "@/lib/domain/prices/instrument";
import type { Game } from "@/lib/server/3-games/game";
import { describeFacts } from "@/lib/server/4-prices/facts/facts";
import { getIndex, getStock } from "@/lib/server/4-prices/feed/find-instrument";
import { describeEconomy } from "@/lib/server/4-prices/market/economy-months";
import { describeRate } from "@/lib/server/4-prices/market/exchange-rate";
import { historyTail } from "@/lib/server/4-prices/market/history";
import {
  describeIndex,
  describeStock,
  listIndices,
  listStocks,
} from "@/lib/server/4-prices/market/instruments";
import { describeMarketMap } from "@/lib/server/4-prices/market/market-map";
import type { GameMarket } from "@/lib/server/4-prices/market/open-feed";
import { listOptions } from "@/lib/server/4-prices/market/option-chain";
import { listNews } from "@/lib/server/4-prices/news/news";
import type { SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import { listOpenOrders } from "@/lib/server/5-trading/orders";
import { describePortfolio } from "@/lib/server/5-trading/portfolio-resource";
import { describeLifeSince } from "@/lib/server/6-results/life/life-resource";
import { describePerformance } from "@/lib/server/6-results/performance/performance";
import { trackRecordOf } from "@/lib/server/6-results/performance/track-record";
import {
  boardFor,
  describeBenchmarkCurve,
  describeLeaderboard,
  standingsFor,
} from "@/lib/server/6-results/standings/leaderboard";
import { describeWatched, watchedRows } from "@/lib/server/7-features/watchlist/watchlist";
import type { RouteInput } from "../http/route";

export type ViewInput<C extends RouteContract = RouteContract> = Pick<
  RouteInput<C>,
  "caller" | "params" | "query" | "page" | "t"
> & {
  /** The stream's game, on its new day. */
  game: Game;
  market: GameMarket;
  /** The close of the last day that the reader has. */
  sinceMs: number;
  /** One that the caller may see, read once for all the views of a stream. */
  portfolio: (id: string) => Promise<SettledPortfolio>;
};

/**
 * MARKET is the same for all who may see the game, and is worked out once. GAME is the caller's own
 * view of it. PORTFOLIO changes between days too.
 */
type Subject = "MARKET" | "GAME" | "PORTFOLIO";

interface Steps<C extends RouteContract, Read> {
  /** All streams of a game do this in one turn of the event loop, and so share statements. */
  read: (input: ViewInput<C>) => Promise<Read>;
  /** Rises when the earlier part of a curve changes, which the reader must then fetch again. */
  revisionOf?: (read: Read) => number;
  /** Null where the reader must ask the route itself. */
  answer: (input: ViewInput<C>, read: Read) => Promise<object | null> | object | null;
}

export interface PushedRoute extends Steps<RouteContract, unknown> {
  contract: RouteContract;
  subject: Subject;
}

function pushed<C extends RouteContract, Read>(
  subject: Subject,
  contract: C,
  steps: Steps<C, Read>,
): PushedRoute {
  return { subject, contract, ...(steps as unknown as Steps<RouteContract, unknown>) };
}

function shared<C extends RouteContract>(
  contract: C,
  answer: (input: ViewInput<C>) => Promise<object | null>,
): PushedRoute {
  return pushed("MARKET", contract, { read: () => Promise.resolve(), answer });
}

function tailOf(
  { market, query, sinceMs }: { market: GameMarket; query: HistoryQuery; sinceMs: number },
  instrument: Instrument,
): Promise<object | null> {
  return historyTail(market, instrument, query, sinceMs);
}

/** The routes whose answers a stream can send when a replay's day changes. */
export const PUSHED_ROUTES: readonly PushedRoute[] = [
  shared(listStocksContract, ({ market, query, page }) => listStocks(market, query, page)),
  shared(getMarketMapContract, ({ market }) => describeMarketMap(market)),
  shared(listIndicesContract, async ({ market, query, page }) =>
    page(await listIndices(market, query)),
  ),
  shared(getStockContract, ({ market, params }) => describeStock(market, params.id)),
  shared(getStockFactsContract, ({ market, params, t }) => describeFacts(market, params.id, t)),
  shared(listOptionsContract, ({ market, params, query, page }) =>
    listOptions(market, params.id, query, page),
  ),
  shared(getIndexContract, ({ market, params }) => describeIndex(market, params.id)),
  shared(getRateContract, ({ market, params }) => describeRate(market, params.pair)),
  shared(getStockHistoryContract, async (input) =>
    tailOf(input, await getStock(input.market.feed, input.params.id)),
  ),
  shared(getIndexHistoryContract, async (input) =>
    tailOf(input, await getIndex(input.market.feed, input.params.id, input.params.market)),
  ),
  shared(listNewsContract, ({ market, query, page, t }) =>
    Promise.resolve(page(listNews(market.feed, query, t))),
  ),
  shared(getEconomyContract, ({ market }) => Promise.resolve(describeEconomy(market))),
  pushed("GAME", listWatchedContract, {
    read: ({ caller, game }) => watchedRows(caller, game.id),
    answer: async ({ market, query, page }, rows) =>
      page(await describeWatched(market, rows, query)),
  }),
  pushed("GAME", getLeaderboardContract, {
    read: ({ caller, game, query }) => boardFor(caller, game, query),
    answer: async ({ caller, game, query, page, t }, board) => {
      const { rows, ...rest } = await describeLeaderboard(caller, game, board, query, t);
      return { ...page(rows), ...rest };
    },
  }),
  pushed("GAME", getBenchmarkCurveContract, {
    read: ({ caller, game }) => standingsFor(caller, game),
    answer: ({ caller, sinceMs }, standings) => describeBenchmarkCurve(caller, standings, sinceMs),
  }),
  pushed("PORTFOLIO", getPortfolioContract, {
    read: ({ params, portfolio }) => portfolio(params.id),
    answer: ({ caller }, current) => describePortfolio(current, caller),
  }),
  pushed("PORTFOLIO", getPerformanceContract, {
    read: async ({ params, portfolio }) => trackRecordOf(await portfolio(params.id)),
    revisionOf: ({ history }) => history.corrections,
    answer: ({ caller, sinceMs }, record) => describePerformance(caller, record, sinceMs),
  }),
  pushed("PORTFOLIO", getLifeContract, {
    read: ({ params, portfolio }) => portfolio(params.id),
    answer: ({ caller, sinceMs, t }, current) => describeLifeSince(caller, current, sinceMs, t),
  }),
  pushed("PORTFOLIO", listOrdersContract, {
    read: ({ query, portfolio }) => portfolio(query.portfolio ?? ""),
    answer: ({ caller, query, page, t }, current) => {
      const open = listOpenOrders(caller, current, query, t);
      return open && page(open);
    },
  }),
];
