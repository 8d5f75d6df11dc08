import { getStockContract } from "@/lib/contract/market";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { getStock } from "@/lib/server/market/find-instrument";
import { toStockResource, withPrice } from "@/lib/server/market/instrument-resource";
import { openMarket } from "@/lib/server/market/open-feed";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getStockContract, async ({ caller, params, query }) => {
    const market = await openMarket(caller, query.game);
    return toStockResource(
      market,
      await withPrice(market.feed, await getStock(market.feed, params.id)),
    );
  }),
);
