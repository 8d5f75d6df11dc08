import { previewRosterCopyContract } from "@/lib/contract/rosters";
import { previewCopy } from "@/lib/server/7-features/rosters/preview-roster";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(previewRosterCopyContract, ({ caller, params, body }) =>
    previewCopy(caller, params.id, body.fromGameId),
  ),
);
