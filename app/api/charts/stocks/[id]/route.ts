import { getStockChartContract } from "@/lib/contract/charts";
import { chartPicture } from "@/lib/server/charts/chart-picture";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { getStock } from "@/lib/server/market/find-instrument";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getStockChartContract, ({ caller, params, query, t }) =>
    chartPicture(caller, (feed) => getStock(feed, params.id), query, t),
  ),
);
