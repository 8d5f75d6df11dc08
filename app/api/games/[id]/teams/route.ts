import { createTeamContract, listTeamsContract } from "@/lib/contract/teams";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { listTeams } from "@/lib/server/7-features/teams/team-resource";
import { createTeam } from "@/lib/server/7-features/teams/teams";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listTeamsContract, ({ caller, params }) => listTeams(caller, params.id)),
  route(createTeamContract, async ({ caller, params, body }) =>
    created(await createTeam(caller, params.id, body)),
  ),
);
