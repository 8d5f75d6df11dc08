import { renameSectionContract } from "@/lib/contract/section-changes";
import { renameSection } from "@/lib/server/7-features/sections/change-sections";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(renameSectionContract, ({ caller, params, body }) =>
    renameSection(caller, params.id, body),
  ),
);
