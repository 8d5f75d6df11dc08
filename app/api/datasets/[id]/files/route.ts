import { importFileContract } from "@/lib/contract/datasets";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { importFile } from "@/lib/server/4-prices/datasets/import-file";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(importFileContract, async ({ caller, params, file, body, t }) =>
    created(await importFile(caller, params.id, { file, options: body, t })),
  ),
);
