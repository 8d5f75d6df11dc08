import { getStockHistoryContract } from "@/lib/contract/market";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { getStock } from "@/lib/server/market/find-instrument";
import { describeHistory } from "@/lib/server/market/history";
import { openMarket } from "@/lib/server/market/open-feed";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getStockHistoryContract, async ({ caller, params, query }) => {
    const market = await openMarket(caller, query.game);
    return describeHistory(market, await getStock(market.feed, params.id), query);
  }),
);
