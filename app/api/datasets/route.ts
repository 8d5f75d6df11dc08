import { createDatasetContract, listDatasetsContract } from "@/lib/contract/datasets";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { gamesHidingDatasets } from "@/lib/server/4-prices/datasets/dataset-access";
import { createDataset, listDatasets } from "@/lib/server/4-prices/datasets/datasets";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listDatasetsContract, async ({ caller, query, page }) => ({
    ...page(await listDatasets(caller, query)),
    hiddenBy: await gamesHidingDatasets(caller),
  })),
  route(createDatasetContract, async ({ caller, body }) =>
    created(await createDataset(caller, body.name)),
  ),
);
