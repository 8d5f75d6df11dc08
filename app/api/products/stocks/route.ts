import { listStocksContract } from "@/lib/contract/market";
import { mapSlice } from "@/lib/server/1-runtime/answers/paging";
import { toStockResource } from "@/lib/server/4-prices/market/instrument-resource";
import { marketAnswer } from "@/lib/server/4-prices/market/open-feed";
import { screen } from "@/lib/server/4-prices/market/screener";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listStocksContract, ({ caller, query, page }) =>
    marketAnswer(caller, query.game, async (market) =>
      page(
        mapSlice(await screen(market.feed, "stocks", query), (priced) =>
          toStockResource(market, priced),
        ),
      ),
    ),
  ),
);
