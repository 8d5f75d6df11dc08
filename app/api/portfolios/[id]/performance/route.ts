import { getPerformanceContract } from "@/lib/contract/portfolios";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { readPerformance } from "@/lib/server/performance/performance";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getPerformanceContract, ({ caller, params }) => readPerformance(caller, params.id)),
);
