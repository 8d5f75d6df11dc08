import { getStockChartContract } from "@/lib/contract/charts";
import { chartPicture } from "@/lib/server/4-prices/charts/chart-picture";
import { getStock } from "@/lib/server/4-prices/feed/find-instrument";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getStockChartContract, ({ caller, params, query, t }) =>
    chartPicture(caller, (feed) => getStock(feed, params.id), query, t),
  ),
);
