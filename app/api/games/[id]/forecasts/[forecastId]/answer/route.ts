import { answerForecastContract } from "@/lib/contract/forecasts";
import { answerForecast } from "@/lib/server/7-features/forecasts/answers";
import { getForecast } from "@/lib/server/7-features/forecasts/forecasts";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(
    answerForecastContract,
    ({ caller, params, body }) => answerForecast(caller, params, body.probabilityPercent),
    ({ caller, params }) => getForecast(caller, params),
  ),
);
