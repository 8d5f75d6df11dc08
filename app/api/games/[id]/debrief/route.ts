import { getClassDebriefContract } from "@/lib/contract/debrief";
import { readClassDebrief } from "@/lib/server/6-results/debrief/class-debrief";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getClassDebriefContract, ({ caller, params, query, t }) =>
    readClassDebrief(caller, params.id, query.section, t),
  ),
);
