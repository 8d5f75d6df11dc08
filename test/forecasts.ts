import { succeeded } from "./player";

/** Asks whether X rises in a week, unless `terms` say otherwise. Resolves to the whole answer. */
export function tryAsking(host, gameId, terms = {}) {
  const question = { kind: "RISES", ticker: "X", horizon: "WEEK", ...terms };
  return host.post(`/games/${gameId}/forecasts`, question);
}

export async function ask(host, gameId, terms = {}) {
  return succeeded(await tryAsking(host, gameId, terms));
}

export const pathOf = ({ gameId, id }) => `/games/${gameId}/forecasts/${id}`;

export function answer(client, forecast, probabilityPercent) {
  return client.put(`${pathOf(forecast)}/answer`, { probabilityPercent });
}

export async function readForecast(client, forecast, query = "") {
  return succeeded(await client.get(pathOf(forecast) + query));
}
