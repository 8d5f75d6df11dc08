import { drawTeamsContract } from "@/lib/contract/teams";
import { drawTeams } from "@/lib/server/7-features/teams/form-teams";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(drawTeamsContract, ({ caller, params, body, t }) => drawTeams(caller, params.id, body.size, t)),
);
