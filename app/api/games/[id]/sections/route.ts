import { placeInSectionContract } from "@/lib/contract/section-changes";
import { listSectionsContract } from "@/lib/contract/sections";
import { placeInSection } from "@/lib/server/7-features/sections/change-sections";
import { listSections } from "@/lib/server/7-features/sections/list-sections";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listSectionsContract, async ({ caller, params, query, page }) =>
    page(await listSections(caller, params.id, query)),
  ),
  route(placeInSectionContract, ({ caller, params, body }) =>
    placeInSection(caller, params.id, body),
  ),
);
