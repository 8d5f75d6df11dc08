import { getIndexHistoryContract } from "@/lib/contract/market";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { getIndex } from "@/lib/server/market/find-instrument";
import { describeHistory } from "@/lib/server/market/history";
import { openMarket } from "@/lib/server/market/open-feed";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getIndexHistoryContract, async ({ caller, params, query }) => {
    const market = await openMarket(caller, query.game);
    return describeHistory(market, await getIndex(market.feed, params.id, params.market), query);
  }),
);
