import { importFileContract } from "@/lib/contract/datasets";
import { importFile } from "@/lib/server/datasets/import-file";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(importFileContract, async ({ caller, params, file, body, t }) =>
    created(await importFile(caller, params.id, { file, options: body, t })),
  ),
);
