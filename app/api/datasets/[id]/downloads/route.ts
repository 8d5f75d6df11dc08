import { listDownloadsContract, startDownloadContract } from "@/lib/contract/downloads";
import { toDownloadResource } from "@/lib/server/datasets/download/download-resource";
import { listDownloads, startDownload } from "@/lib/server/datasets/download/downloads";
import { methods } from "@/lib/server/http/methods";
import { mapSlice } from "@/lib/server/http/paging";
import { accepted } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listDownloadsContract, async ({ caller, params, query, page, t }) =>
    page(
      mapSlice(await listDownloads(caller, params.id, query), (row) =>
        toDownloadResource(row, caller, t),
      ),
    ),
  ),
  route(startDownloadContract, async ({ caller, params, body, t }) =>
    accepted(toDownloadResource(await startDownload(caller, params.id, body), caller, t)),
  ),
);
