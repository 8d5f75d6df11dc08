import { getHindsightContract } from "@/lib/contract/hindsight";
import { readHindsight } from "@/lib/server/6-results/debrief/game-hindsight";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getHindsightContract, ({ caller, params, query, t }) =>
    readHindsight(caller, params.id, query.section, t),
  ),
);
