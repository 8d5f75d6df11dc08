import { getForecastScoresContract } from "@/lib/contract/forecasts";
import { getForecastScores } from "@/lib/server/7-features/forecasts/forecast-scores";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getForecastScoresContract, ({ caller, params, query }) =>
    getForecastScores(caller, params.id, query.section),
  ),
);
