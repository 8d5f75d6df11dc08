import { askForecastContract, listForecastsContract } from "@/lib/contract/forecasts";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { askForecast } from "@/lib/server/7-features/forecasts/ask";
import { listForecasts } from "@/lib/server/7-features/forecasts/forecasts";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listForecastsContract, async ({ caller, params, query, page }) =>
    page(await listForecasts(caller, params.id, query)),
  ),
  route(askForecastContract, async ({ caller, params, body }) =>
    created(await askForecast(caller, params.id, body)),
  ),
);
