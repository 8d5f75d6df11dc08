import type { Link } from "@/lib/contract/fields";
import { hrefOf, type ParamsOf, type RouteContract } from "@/lib/contract/route-contract";
import * as routes from "@/lib/contract/routes";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { isAdmin, mayCall, type Caller } from "@/lib/server/2-callers/caller";
import { OPEN_API_HREF } from "./docs-page";

/**
 * Every GET route is one of these, or is linked from what they lead to. A visitor also sees those
 * that need a sign-in.
 */
export function rootLinks(caller: Caller | null): Link[] {
  const to = <C extends RouteContract>(contract: C, params: ParamsOf<C>): string | false =>
    mayCall(caller, contract) &&
    (contract.access !== "admin" || isAdmin(caller)) &&
    hrefOf(contract, params);
  return linksOf(hrefOf(routes.getRootContract, {}), {
    openapi: OPEN_API_HREF,
    docs: to(routes.getDocsContract, {}),
    metrics: to(routes.getMetricsContract, {}),
    me: to(routes.getUserContract, { id: "me" }),
    users: to(routes.listUsersContract, {}),
    sessions: to(routes.listSessionsContract, {}),
    tokens: to(routes.listTokensContract, {}),
    signInOptions: to(routes.getSignInOptionsContract, {}),
    identity: to(routes.getIdentityLinkContract, {}),
    markets: to(routes.listMarketsContract, {}),
    exchanges: to(routes.listExchangesContract, {}),
    industries: to(routes.listIndustriesContract, {}),
    indices: to(routes.listIndicesContract, {}),
    stocks: to(routes.listStocksContract, {}),
    marketMap: to(routes.getMarketMapContract, {}),
    news: to(routes.listNewsContract, {}),
    economy: to(routes.getEconomyContract, {}),
    eurusd: to(routes.getRateContract, { pair: "EURUSD" }),
    stream: to(routes.streamContract, {}),
    portfolios: to(routes.listPortfoliosContract, {}),
    orders: to(routes.listOrdersContract, {}),
    proposals: to(routes.listProposalsContract, {}),
    transactions: to(routes.listTransactionsContract, {}),
    watchlist: to(routes.listWatchedContract, {}),
    alerts: to(routes.listAlertsContract, {}),
    games: to(routes.listGamesContract, {}),
    addresses: to(routes.getAddressesContract, {}),
    datasets: to(routes.listDatasetsContract, {}),
    eras: to(routes.listErasContract, {}),
    pupils: to(routes.listPupilsContract, {}),
    feed: to(routes.listActivityContract, {}),
    likes: to(routes.listLikesContract, {}),
    comments: to(routes.listCommentsContract, {}),
    // Examples, as the graph has no list of everything.
    data: hrefOf(routes.findObjectsContract, {}, { id: "stock:AAPL" }),
    object: to(routes.getObjectContract, { id: "stock:AAPL" }),
    serviceFailures: to(routes.getServiceFailuresContract, {}),
    provider: to(routes.getProviderContract, {}),
    settings: to(routes.getInstallSettingsContract, {}),
    auditRecords: to(routes.listAuditRecordsContract, {}),
    backups: to(routes.getBackupsContract, {}),
    health: to(routes.getHealthContract, {}),
    ready: to(routes.getReadinessContract, {}),
  });
}
