import { previewRosterContract } from "@/lib/contract/rosters";
import { previewRoster } from "@/lib/server/7-features/rosters/preview-roster";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(previewRosterContract, ({ caller, params, file, body, t }) =>
    previewRoster(caller, params.id, file.bytes, body, t),
  ),
);
