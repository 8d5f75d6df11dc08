import { removeTeamMemberContract } from "@/lib/contract/teams";
import { removeTeamMember } from "@/lib/server/7-features/teams/teams";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(removeTeamMemberContract, ({ caller, params }) => removeTeamMember(caller, params.id, params.userId)),
);
