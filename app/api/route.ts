import { listAlertsContract } from "@/lib/contract/alerts";
import { listDatasetsContract } from "@/lib/contract/datasets";
import { listGamesContract } from "@/lib/contract/games";
import {
  listExchangesContract,
  listIndicesContract,
  listIndustriesContract,
  listMarketsContract,
  listStocksContract,
} from "@/lib/contract/market";
import { listOrdersContract } from "@/lib/contract/orders";
import { listPortfoliosContract } from "@/lib/contract/portfolios";
import { getProviderContract } from "@/lib/contract/provider";
import { hrefOf } from "@/lib/contract/route-contract";
import { readyContract, rootContract } from "@/lib/contract/service";
import { listTransactionsContract } from "@/lib/contract/transactions";
import { getUserContract, listUsersContract } from "@/lib/contract/users";
import { listWatchedContract } from "@/lib/contract/watchlist";
import { linksOf } from "@/lib/server/http/links";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(rootContract, () => ({
    links: linksOf(hrefOf(rootContract, {}), {
      me: hrefOf(getUserContract, { id: "me" }),
      users: hrefOf(listUsersContract, {}),
      markets: hrefOf(listMarketsContract, {}),
      exchanges: hrefOf(listExchangesContract, {}),
      industries: hrefOf(listIndustriesContract, {}),
      indices: hrefOf(listIndicesContract, {}),
      stocks: hrefOf(listStocksContract, {}),
      portfolios: hrefOf(listPortfoliosContract, {}),
      orders: hrefOf(listOrdersContract, {}),
      transactions: hrefOf(listTransactionsContract, {}),
      watchlist: hrefOf(listWatchedContract, {}),
      alerts: hrefOf(listAlertsContract, {}),
      games: hrefOf(listGamesContract, {}),
      datasets: hrefOf(listDatasetsContract, {}),
      provider: hrefOf(getProviderContract, {}),
      ready: hrefOf(readyContract, {}),
    }),
  })),
);
