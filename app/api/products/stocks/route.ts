import { listStocksContract } from "@/lib/contract/market";
import { methods } from "@/lib/server/http/methods";
import { mapSlice } from "@/lib/server/http/paging";
import { route } from "@/lib/server/http/route";
import { toStockResource } from "@/lib/server/market/instrument-resource";
import { openMarket } from "@/lib/server/market/open-feed";
import { screen } from "@/lib/server/market/screener";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listStocksContract, async ({ caller, query, page }) => {
    const market = await openMarket(caller, query.game);
    return page(
      mapSlice(await screen(market.feed, "stocks", query), (priced) =>
        toStockResource(market, priced),
      ),
    );
  }),
);
