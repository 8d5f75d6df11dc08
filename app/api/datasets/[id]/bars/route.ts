import { getDatasetBarsContract } from "@/lib/contract/datasets";
import { getDatasetBars } from "@/lib/server/4-prices/datasets/dataset-bars";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getDatasetBarsContract, ({ caller, params, query }) =>
    getDatasetBars(caller, params.id, query.ticker),
  ),
);
