import { deleteDownloadContract, getDownloadContract } from "@/lib/contract/downloads";
import { toDownloadResource } from "@/lib/server/datasets/download/download-resource";
import { deleteDownload, getDownload } from "@/lib/server/datasets/download/downloads";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getDownloadContract, async ({ caller, params, t }) =>
    toDownloadResource(await getDownload(caller, params.id, params.downloadId), caller, t),
  ),
  route(deleteDownloadContract, ({ caller, params }) =>
    deleteDownload(caller, params.id, params.downloadId),
  ),
);
