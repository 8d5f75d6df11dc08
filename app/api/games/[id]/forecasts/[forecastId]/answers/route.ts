import { listForecastAnswersContract } from "@/lib/contract/forecasts";
import { listForecastAnswers } from "@/lib/server/7-features/forecasts/answers";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listForecastAnswersContract, async ({ caller, params, query, page }) =>
    page(await listForecastAnswers(caller, params, query)),
  ),
);
