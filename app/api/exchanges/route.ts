import { listExchangesContract } from "@/lib/contract/market";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { exchangesOf, sliceOfNamed } from "@/lib/server/market/directory";
import { openMarket } from "@/lib/server/market/open-feed";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listExchangesContract, async ({ caller, query, page }) =>
    page(sliceOfNamed(exchangesOf(await openMarket(caller, query.game), query.market), query)),
  ),
);
