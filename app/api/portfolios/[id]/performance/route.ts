import { getPerformanceContract } from "@/lib/contract/portfolios";
import { readPerformance } from "@/lib/server/6-results/performance/performance";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getPerformanceContract, ({ caller, params }) => readPerformance(caller, params.id)),
);
