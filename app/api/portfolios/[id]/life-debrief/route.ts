import { getLifeDebriefContract } from "@/lib/contract/life-debrief";
import { readLifeDebrief } from "@/lib/server/6-results/life-debrief/player-life-debrief";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getLifeDebriefContract, ({ caller, params, t }) => readLifeDebrief(caller, params.id, t)),
);
