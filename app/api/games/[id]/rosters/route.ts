import { previewRosterContract } from "@/lib/contract/rosters";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { previewRoster } from "@/lib/server/rosters/preview-roster";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(previewRosterContract, ({ caller, params, file, t }) =>
    previewRoster(caller, params.id, file.bytes, t),
  ),
);
