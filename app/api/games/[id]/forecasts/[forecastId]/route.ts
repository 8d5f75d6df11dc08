import { deleteForecastContract, getForecastContract } from "@/lib/contract/forecasts";
import { deleteForecast } from "@/lib/server/7-features/forecasts/ask";
import { getForecast } from "@/lib/server/7-features/forecasts/forecasts";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getForecastContract, ({ caller, params, query }) =>
    getForecast(caller, params, query.section),
  ),
  route(deleteForecastContract, ({ caller, params }) => deleteForecast(caller, params)),
);
