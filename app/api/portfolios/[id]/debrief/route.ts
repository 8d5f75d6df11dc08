import { getDebriefContract } from "@/lib/contract/debrief";
import { readDebrief } from "@/lib/server/debrief/player-debrief";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getDebriefContract, ({ caller, params }) => readDebrief(caller, params.id)),
);
