import { listTeamContributionsContract } from "@/lib/contract/contributions";
import { listTeamContributions } from "@/lib/server/7-features/team-room/contributions";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listTeamContributionsContract, async ({ caller, params, query, page }) =>
    page(await listTeamContributions(caller, params.id, query)),
  ),
);
