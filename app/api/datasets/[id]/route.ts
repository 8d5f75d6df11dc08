import {
  changeDatasetContract,
  deleteDatasetContract,
  getDatasetContract,
} from "@/lib/contract/datasets";
import { getReadableDataset } from "@/lib/server/datasets/dataset-access";
import { toDatasetResource } from "@/lib/server/datasets/dataset-resource";
import { deleteDataset, editDataset } from "@/lib/server/datasets/datasets";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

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
