import { getExchangeContract } from "@/lib/contract/market";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { exchangesOf, pickNamed } from "@/lib/server/market/directory";
import { openMarket } from "@/lib/server/market/open-feed";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getExchangeContract, async ({ caller, params, query }) =>
    pickNamed(exchangesOf(await openMarket(caller, query.game)), params.id, "exchange.not.found"),
  ),
);
