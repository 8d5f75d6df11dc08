import { getOverviewContract } from "@/lib/contract/gradebook";
import { getOverview } from "@/lib/server/7-features/coursework/overview";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getOverviewContract, async ({ caller, params, query, page }) =>
    page(await getOverview(caller, params.id, query)),
  ),
);
