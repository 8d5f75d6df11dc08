import { getIndexContract } from "@/lib/contract/market";
import { getIndex } from "@/lib/server/4-prices/feed/find-instrument";
import { toIndexResource, withPrice } from "@/lib/server/4-prices/market/instrument-resource";
import { marketAnswer } from "@/lib/server/4-prices/market/open-feed";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getIndexContract, ({ caller, params, query }) =>
    marketAnswer(caller, query.game, async (market) =>
      toIndexResource(market, await withPrice(market.feed, await getIndex(market.feed, params.id))),
    ),
  ),
);
