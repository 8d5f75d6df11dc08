import { getBenchmarkCurveContract } from "@/lib/contract/leaderboard";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { readBenchmarkCurve } from "@/lib/server/standings/leaderboard";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getBenchmarkCurveContract, ({ caller, params }) => readBenchmarkCurve(caller, params.id)),
);
