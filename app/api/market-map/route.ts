import { getMarketMapContract } from "@/lib/contract/market-map";
import { describeMarketMap } from "@/lib/server/4-prices/market/market-map";
import { marketAnswer } from "@/lib/server/4-prices/market/open-feed";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getMarketMapContract, ({ caller, query }) =>
    marketAnswer(caller, query.game, describeMarketMap),
  ),
);
