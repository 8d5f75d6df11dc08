import { getBenchmarkCurveContract } from "@/lib/contract/leaderboard";
import { readBenchmarkCurve } from "@/lib/server/6-results/standings/leaderboard";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getBenchmarkCurveContract, ({ caller, params }) => readBenchmarkCurve(caller, params.id)),
);
