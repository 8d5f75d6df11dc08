import { getPlanContract, setPlanContract } from "@/lib/contract/plans";
import { getPlan, replacePlan } from "@/lib/server/5-trading/plans";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getPlanContract, ({ caller, params, t }) => getPlan(caller, params.id, t)),
  route(
    setPlanContract,
    ({ caller, params, body, t }) => replacePlan(caller, params.id, body, t),
    ({ caller, params, t }) => getPlan(caller, params.id, t),
  ),
);
