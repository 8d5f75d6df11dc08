import { previewFileLayoutContract } from "@/lib/contract/datasets";
import { showFileLayout } from "@/lib/server/4-prices/datasets/preview-file";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(previewFileLayoutContract, ({ caller, params, file, body, t }) =>
    showFileLayout(caller, params.id, { file, options: body, t }),
  ),
);
