import { getQuoteContract } from "@/lib/contract/market";
import { marketAnswer } from "@/lib/server/4-prices/market/open-feed";
import { describeQuote } from "@/lib/server/4-prices/market/quotes";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getQuoteContract, ({ caller, params, query }) =>
    marketAnswer(caller, query.game, (market) => describeQuote(market, params.id)),
  ),
);
