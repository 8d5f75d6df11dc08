import { getExchangeContract } from "@/lib/contract/market";
import { exchangesOf, pickNamed } from "@/lib/server/4-prices/market/directory";
import { openMarket } from "@/lib/server/4-prices/market/open-feed";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getExchangeContract, async ({ caller, params, query }) =>
    pickNamed(exchangesOf(await openMarket(caller, query.game)), params.id, "exchange.not.found"),
  ),
);
