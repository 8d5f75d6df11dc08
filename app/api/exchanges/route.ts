import { listExchangesContract } from "@/lib/contract/market";
import { exchangesOf, sliceOfNamed } from "@/lib/server/4-prices/market/directory";
import { openMarket } from "@/lib/server/4-prices/market/open-feed";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listExchangesContract, async ({ caller, query, page }) =>
    page(sliceOfNamed(exchangesOf(await openMarket(caller, query.game), query.market), query)),
  ),
);
