import { changeTeamContract, deleteTeamContract, getTeamContract } from "@/lib/contract/teams";
import { getTeam } from "@/lib/server/7-features/teams/team-resource";
import { changeTeam, deleteTeam } from "@/lib/server/7-features/teams/teams";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getTeamContract, ({ caller, params }) => getTeam(caller, params.id)),
  route(changeTeamContract, ({ caller, params, body }) => changeTeam(caller, params.id, body)),
  route(deleteTeamContract, ({ caller, params }) => deleteTeam(caller, params.id)),
);
