import { getMarketContract } from "@/lib/contract/market";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { marketsOf, pickNamed } from "@/lib/server/market/directory";
import { openMarket } from "@/lib/server/market/open-feed";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getMarketContract, async ({ caller, params, query, t }) =>
    pickNamed(marketsOf(await openMarket(caller, query.game), t), params.id, "market.not.found"),
  ),
);
