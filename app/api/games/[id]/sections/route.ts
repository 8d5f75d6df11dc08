import { listSectionsContract } from "@/lib/contract/sections";
import { listSections } from "@/lib/server/7-features/sections/list-sections";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listSectionsContract, async ({ caller, params, query, page }) =>
    page(await listSections(caller, params.id, query)),
  ),
);
