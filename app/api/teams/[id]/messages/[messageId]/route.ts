import { deleteTeamMessageContract, getTeamMessageContract } from "@/lib/contract/team-thread";
import { deleteTeamMessage, getTeamMessage } from "@/lib/server/7-features/team-room/thread";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getTeamMessageContract, ({ caller, params }) => getTeamMessage(caller, params)),
  route(deleteTeamMessageContract, ({ caller, params }) => deleteTeamMessage(caller, params)),
);
