import { getIndexContract } from "@/lib/contract/market";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { getIndex } from "@/lib/server/market/find-instrument";
import { toIndexResource, withPrice } from "@/lib/server/market/instrument-resource";
import { openMarket } from "@/lib/server/market/open-feed";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getIndexContract, async ({ caller, params, query }) => {
    const market = await openMarket(caller, query.game);
    return toIndexResource(
      market,
      await withPrice(market.feed, await getIndex(market.feed, params.id)),
    );
  }),
);
