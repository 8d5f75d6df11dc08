import { getRateContract } from "@/lib/contract/market";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { describeRate } from "@/lib/server/market/exchange-rate";
import { openMarket } from "@/lib/server/market/open-feed";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getRateContract, async ({ caller, params, query }) =>
    describeRate(await openMarket(caller, query.game), params.pair),
  ),
);
