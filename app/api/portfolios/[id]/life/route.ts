import { getLifeContract } from "@/lib/contract/life";
import { getLife } from "@/lib/server/6-results/life/life-resource";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getLifeContract, ({ caller, params, t }) => getLife(caller, params.id, t)),
);
