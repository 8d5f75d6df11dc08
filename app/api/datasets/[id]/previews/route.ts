import { previewFileContract } from "@/lib/contract/datasets";
import { previewFile } from "@/lib/server/4-prices/datasets/preview-file";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(previewFileContract, ({ caller, params, file, body, t }) =>
    previewFile(caller, params.id, { file, options: body, t }),
  ),
);
