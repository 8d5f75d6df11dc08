import { getMarketContract } from "@/lib/contract/market";
import { marketsOf, pickNamed } from "@/lib/server/4-prices/market/directory";
import { openMarket } from "@/lib/server/4-prices/market/open-feed";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getMarketContract, async ({ caller, params, query, t }) =>
    pickNamed(marketsOf(await openMarket(caller, query.game), t), params.id, "market.not.found"),
  ),
);
