import { getStockHistoryContract } from "@/lib/contract/market";
import { getStock } from "@/lib/server/4-prices/feed/find-instrument";
import { describeHistory } from "@/lib/server/4-prices/market/history";
import { marketAnswer } from "@/lib/server/4-prices/market/open-feed";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getStockHistoryContract, ({ caller, params, query }) =>
    marketAnswer(caller, query.game, async (market) =>
      describeHistory(market, await getStock(market.feed, params.id), query),
    ),
  ),
);
