import { getRateContract } from "@/lib/contract/market";
import { describeRate } from "@/lib/server/4-prices/market/exchange-rate";
import { openMarket } from "@/lib/server/4-prices/market/open-feed";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getRateContract, async ({ caller, params, query }) =>
    describeRate(await openMarket(caller, query.game), params.pair),
  ),
);
