import { previewRosterCopyContract } from "@/lib/contract/rosters";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { previewCopy } from "@/lib/server/rosters/preview-roster";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(previewRosterCopyContract, ({ caller, params, body }) =>
    previewCopy(caller, params.id, body.fromGameId),
  ),
);
