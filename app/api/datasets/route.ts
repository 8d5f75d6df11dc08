import { createDatasetContract, listDatasetsContract } from "@/lib/contract/datasets";
import { createDataset, listDatasets } from "@/lib/server/datasets/datasets";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listDatasetsContract, async ({ caller, query, page }) =>
    page(await listDatasets(caller, query)),
  ),
  route(createDatasetContract, async ({ caller, body }) =>
    created(await createDataset(caller, body.name)),
  ),
);
