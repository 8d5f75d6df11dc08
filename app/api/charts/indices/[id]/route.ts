import { getIndexChartContract } from "@/lib/contract/charts";
import { chartPicture } from "@/lib/server/4-prices/charts/chart-picture";
import { getIndex } from "@/lib/server/4-prices/feed/find-instrument";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getIndexChartContract, ({ caller, params, query, t }) =>
    chartPicture(caller, (feed) => getIndex(feed, params.id), query, t),
  ),
);
