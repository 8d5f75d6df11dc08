import { ask } from "../forecasts";

const PLAYERS = "401 404 200 200 200 200";
const hosts = (status) => `401 404 403 403 ${status} ${status}`;

const game = (rest) => (world) => ({ id: world.gameId(), ...rest });
const forecast = (rest) => (world) => ({
  id: world.gameId(),
  forecastId: world.once(
    "forecast",
    async () => (await ask(await world.host(), await world.gameId())).id,
  ),
  ...rest,
});

export const FORECAST_ROWS = {
  "GET /games/{id}/forecasts": [PLAYERS, game({})],
  "POST /games/{id}/forecasts": [
    hosts(201),
    game({ body: { kind: "BEATS_INDEX", ticker: "X", horizon: "YEAR" } }),
  ],
  "GET /games/{id}/forecasts/{forecastId}": [PLAYERS, forecast({})],
  "DELETE /games/{id}/forecasts/{forecastId}": [hosts(204), forecast({})],
  "PUT /games/{id}/forecasts/{forecastId}/answer": [
    "401 404 200 200 403 403",
    forecast({ body: { probabilityPercent: 70 } }),
  ],
  "GET /games/{id}/forecasts/{forecastId}/answers": [hosts(200), forecast({})],
  "GET /games/{id}/forecast-scores": [PLAYERS, game({})],
};
