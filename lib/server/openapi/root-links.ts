import type { Link } from "@/lib/contract/fields";
import { hrefOf } from "@/lib/contract/route-contract";
import * as routes from "@/lib/contract/routes";
import { isAdmin, type Caller } from "../accounts/caller";
import { linksOf } from "../http/links";
import { OPEN_API_HREF } from "./docs-page";

/** Every GET route is one of these, or is linked from what they lead to. */
export function rootLinks(caller: Caller | null): Link[] {
  return linksOf(hrefOf(routes.rootContract, {}), {
    openapi: OPEN_API_HREF,
    docs: hrefOf(routes.getDocsContract, {}),
    me: hrefOf(routes.getUserContract, { id: "me" }),
    users: hrefOf(routes.listUsersContract, {}),
    sessions: hrefOf(routes.listSessionsContract, {}),
    tokens: hrefOf(routes.listTokensContract, {}),
    signInOptions: hrefOf(routes.signInOptionsContract, {}),
    identity: hrefOf(routes.getIdentityLinkContract, {}),
    markets: hrefOf(routes.listMarketsContract, {}),
    exchanges: hrefOf(routes.listExchangesContract, {}),
    industries: hrefOf(routes.listIndustriesContract, {}),
    indices: hrefOf(routes.listIndicesContract, {}),
    stocks: hrefOf(routes.listStocksContract, {}),
    eurusd: hrefOf(routes.getRateContract, { pair: "EURUSD" }),
    stream: hrefOf(routes.streamContract, {}),
    portfolios: hrefOf(routes.listPortfoliosContract, {}),
    orders: hrefOf(routes.listOrdersContract, {}),
    transactions: hrefOf(routes.listTransactionsContract, {}),
    watchlist: hrefOf(routes.listWatchedContract, {}),
    alerts: hrefOf(routes.listAlertsContract, {}),
    games: hrefOf(routes.listGamesContract, {}),
    datasets: hrefOf(routes.listDatasetsContract, {}),
    pupils: hrefOf(routes.listPupilsContract, {}),
    feed: hrefOf(routes.listActivityContract, {}),
    likes: hrefOf(routes.listLikesContract, {}),
    comments: hrefOf(routes.listCommentsContract, {}),
    provider: hrefOf(routes.getProviderContract, {}),
    settings: isAdmin(caller) && hrefOf(routes.getInstallSettingsContract, {}),
    auditRecords: isAdmin(caller) && hrefOf(routes.listAuditRecordsContract, {}),
    health: hrefOf(routes.healthContract, {}),
    ready: hrefOf(routes.readyContract, {}),
  });
}
