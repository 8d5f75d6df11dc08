import { getTurnedDownContract } from "@/lib/contract/contributions";
import { readTurnedDown } from "@/lib/server/7-features/team-room/turned-down";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getTurnedDownContract, ({ caller, params }) => readTurnedDown(caller, params.id)),
);
