import { listMarketsContract } from "@/lib/contract/market";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { marketsOf, sliceOfNamed } from "@/lib/server/market/directory";
import { openMarket } from "@/lib/server/market/open-feed";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listMarketsContract, async ({ caller, query, page, t }) =>
    page(sliceOfNamed(marketsOf(await openMarket(caller, query.game), t), query)),
  ),
);
