import { getQuoteContract } from "@/lib/contract/market";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { openMarket } from "@/lib/server/market/open-feed";
import { describeQuote } from "@/lib/server/market/quotes";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getQuoteContract, async ({ caller, params, query }) =>
    describeQuote(await openMarket(caller, query.game), params.id),
  ),
);
