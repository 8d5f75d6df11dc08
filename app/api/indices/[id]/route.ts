import { getIndexContract } from "@/lib/contract/market";
import { describeIndex } from "@/lib/server/4-prices/market/instruments";
import { marketAnswer } from "@/lib/server/4-prices/market/open-feed";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getIndexContract, ({ caller, params, query }) =>
    marketAnswer(caller, query.game, (market) => describeIndex(market, params.id)),
  ),
);
