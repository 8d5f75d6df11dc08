import { getBenchmarkCurveContract, getLeaderboardContract } from "@/lib/contract/leaderboard";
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
import { listOrdersContract } from "@/lib/contract/orders";
import { getPerformanceContract, getPortfolioContract } from "@/lib/contract/portfolios";
import type { RouteContract } from "@/lib/contract/route-contract";
import { listWatchedContract } from "@/lib/contract/watchlist";
import type { Instrument } from "@/lib/domain/prices/instrument";
import { getIndex, getStock } from "@/lib/server/4-prices/feed/find-instrument";
import { describeRate } from "@/lib/server/4-prices/market/exchange-rate";
import { historyTail } from "@/lib/server/4-prices/market/history";
import {
  describeIndex,
  describeStock,
  listIndices,
  listStocks,
} from "@/lib/server/4-prices/market/instruments";
import type { GameMarket } from "@/lib/server/4-prices/market/open-feed";
import type { SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import { listOpenOrders } from "@/lib/server/5-trading/orders";
import { describePortfolio } from "@/lib/server/5-trading/portfolio-resource";
import { describePerformance } from "@/lib/server/6-results/performance/performance";
import { readBenchmarkCurve, readLeaderboard } from "@/lib/server/6-results/standings/leaderboard";
import { listWatched } from "@/lib/server/7-features/watchlist/watchlist";
import type { RouteInput } from "../http/route";

export type ViewInput<C extends RouteContract = RouteContract> = Pick<
  RouteInput<C>,
  "caller" | "params" | "query" | "page" | "t"
> & {
  /** The stream's game, on its new day. */
  market: GameMarket;
  /** The close of the last day that the reader has. */
  sinceMs: number;
  /** One that the caller may see, read once for all the views of a stream. */
  portfolio: (id: string) => Promise<SettledPortfolio>;
};

export interface PushedRoute {
  contract: RouteContract;
  /** Its answer is the same for all who may see the game, and so is worked out once. */
  isShared: boolean;
  /** Null where the reader must ask the route itself. */
  answer: (input: ViewInput) => Promise<object | null>;
}

function own<C extends RouteContract>(
  contract: C,
  answer: (input: ViewInput<C>) => Promise<object | null>,
): PushedRoute {
  return { contract, answer: answer as PushedRoute["answer"], isShared: false };
}

const shared: typeof own = (contract, answer) => ({ ...own(contract, answer), isShared: true });

function tailOf(
  { market, query, sinceMs }: { market: GameMarket; query: HistoryQuery; sinceMs: number },
  instrument: Instrument,
): Promise<object | null> {
  return historyTail(market, instrument, query, sinceMs);
}

/** The routes whose answers a stream can send when a replay's day changes. */
export const PUSHED_ROUTES: readonly PushedRoute[] = [
  shared(listStocksContract, async ({ market, query, page }) =>
    page(await listStocks(market, query)),
  ),
  shared(listIndicesContract, async ({ market, query, page }) =>
    page(await listIndices(market, query)),
  ),
  shared(getStockContract, ({ market, params }) => describeStock(market, params.id)),
  shared(getIndexContract, ({ market, params }) => describeIndex(market, params.id)),
  shared(getRateContract, ({ market, params }) => describeRate(market, params.pair)),
  shared(getStockHistoryContract, async (input) =>
    tailOf(input, await getStock(input.market.feed, input.params.id)),
  ),
  shared(getIndexHistoryContract, async (input) =>
    tailOf(input, await getIndex(input.market.feed, input.params.id, input.params.market)),
  ),
  own(getPortfolioContract, async ({ caller, params, portfolio }) =>
    describePortfolio(await portfolio(params.id), caller),
  ),
  own(getPerformanceContract, async ({ caller, params, portfolio, sinceMs }) =>
    describePerformance(caller, await portfolio(params.id), sinceMs),
  ),
  own(listOrdersContract, async ({ caller, query, portfolio, page, t }) => {
    const open =
      query.portfolio && listOpenOrders(caller, await portfolio(query.portfolio), query, t);
    return open ? page(open) : null;
  }),
  own(listWatchedContract, async ({ caller, query, page }) =>
    page(await listWatched(caller, query)),
  ),
  own(getLeaderboardContract, async ({ caller, params, query, page }) => {
    const { rows, ...rest } = await readLeaderboard(caller, params.id, query);
    return { ...page(rows), ...rest };
  }),
  own(getBenchmarkCurveContract, ({ caller, params, sinceMs }) =>
    readBenchmarkCurve(caller, params.id, sinceMs),
  ),
];
