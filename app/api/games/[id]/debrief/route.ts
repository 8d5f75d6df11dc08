import { getClassDebriefContract } from "@/lib/contract/debrief";
import { readClassDebrief } from "@/lib/server/debrief/class-debrief";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getClassDebriefContract, ({ caller, params }) => readClassDebrief(caller, params.id)),
);
