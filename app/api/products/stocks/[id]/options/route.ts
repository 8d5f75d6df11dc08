import { listOptionsContract } from "@/lib/contract/options";
import { marketAnswer } from "@/lib/server/4-prices/market/open-feed";
import { listOptions } from "@/lib/server/4-prices/market/option-chain";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listOptionsContract, ({ caller, params, query, page }) =>
    marketAnswer(caller, query.game, (market) => listOptions(market, params.id, query, page)),
  ),
);
