import { getClassLifeDebriefContract } from "@/lib/contract/life-debrief";
import { readClassLifeDebrief } from "@/lib/server/6-results/life-debrief/class-life-debrief";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getClassLifeDebriefContract, ({ caller, params, query, t }) =>
    readClassLifeDebrief(caller, params.id, query.section, t),
  ),
);
