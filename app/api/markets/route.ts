import { listMarketsContract } from "@/lib/contract/market";
import { marketsOf, sliceOfNamed } from "@/lib/server/4-prices/market/directory";
import { openMarket } from "@/lib/server/4-prices/market/open-feed";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listMarketsContract, async ({ caller, query, page, t }) =>
    page(sliceOfNamed(marketsOf(await openMarket(caller, query.game), t), query)),
  ),
);
