import {
  changeDatasetContract,
  deleteDatasetContract,
  getDatasetContract,
} from "@/lib/contract/datasets";
import { getReadableDataset } from "@/lib/server/4-prices/datasets/dataset-access";
import { toDatasetResource } from "@/lib/server/4-prices/datasets/dataset-resource";
import { deleteDataset, editDataset } from "@/lib/server/4-prices/datasets/datasets";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getDatasetContract, async ({ caller, params }) =>
    toDatasetResource(caller, await getReadableDataset(caller, params.id)),
  ),
  route(
    changeDatasetContract,
    ({ caller, params, body }) => editDataset(caller, params.id, body),
    async ({ caller, params }) =>
      toDatasetResource(caller, await getReadableDataset(caller, params.id)),
  ),
  route(deleteDatasetContract, ({ caller, params }) => deleteDataset(caller, params.id)),
);
