import { joinTeamContract } from "@/lib/contract/teams";
import { joinTeamByCode } from "@/lib/server/7-features/teams/own-team";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(joinTeamContract, ({ caller, params, body }) => joinTeamByCode(caller, params.id, body.joinCode)),
);
