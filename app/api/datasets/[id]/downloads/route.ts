import { listDownloadsContract, startDownloadContract } from "@/lib/contract/downloads";
import { mapSlice } from "@/lib/server/1-runtime/answers/paging";
import { accepted } from "@/lib/server/1-runtime/answers/reply";
import { toDownloadResource } from "@/lib/server/4-prices/datasets/download/download-resource";
import { listDownloads, startDownload } from "@/lib/server/4-prices/datasets/download/downloads";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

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
