import { deleteDownloadContract, getDownloadContract } from "@/lib/contract/downloads";
import { toDownloadResource } from "@/lib/server/4-prices/datasets/download/download-resource";
import { deleteDownload, getDownload } from "@/lib/server/4-prices/datasets/download/downloads";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getDownloadContract, async ({ caller, params, t }) =>
    toDownloadResource(await getDownload(caller, params.id, params.downloadId), caller, t),
  ),
  route(deleteDownloadContract, ({ caller, params }) =>
    deleteDownload(caller, params.id, params.downloadId),
  ),
);
