import { listDeedsContract } from "@/lib/contract/contributions";
import { listDeeds } from "@/lib/server/7-features/team-room/deeds";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listDeedsContract, async ({ caller, params, query, page }) =>
    page(await listDeeds(caller, params, query)),
  ),
);
