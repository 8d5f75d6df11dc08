import { getDebriefContract } from "@/lib/contract/debrief";
import { readDebrief } from "@/lib/server/6-results/debrief/player-debrief";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getDebriefContract, ({ caller, params, t }) => readDebrief(caller, params.id, t)),
);
