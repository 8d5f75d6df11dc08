import { getStockFactsContract } from "@/lib/contract/facts";
import { describeFacts } from "@/lib/server/4-prices/facts/facts";
import { marketAnswer } from "@/lib/server/4-prices/market/open-feed";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getStockFactsContract, ({ caller, params, query, t }) =>
    marketAnswer(caller, query.game, (market) => describeFacts(market, params.id, t)),
  ),
);
