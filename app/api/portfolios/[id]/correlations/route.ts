import { getCorrelationsContract } from "@/lib/contract/analysis";
import { readCorrelations } from "@/lib/server/6-results/performance/correlations";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getCorrelationsContract, ({ caller, params }) => readCorrelations(caller, params.id)),
);
