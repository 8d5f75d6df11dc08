import { getDatasetBarsContract } from "@/lib/contract/datasets";
import { getDatasetBars } from "@/lib/server/datasets/dataset-bars";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getDatasetBarsContract, ({ caller, params, query }) =>
    getDatasetBars(caller, params.id, query.ticker),
  ),
);
