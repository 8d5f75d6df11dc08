import { succeeded } from "../player";

const OWNER_ONLY = (status) => `401 404 404 ${status} 404 404`;
const TERMS = { watchlist: {}, alerts: { direction: "ABOVE", price: "10.5" } };

const bodyFor = async (world, list) => ({
  ticker: "X",
  gameId: await world.gameId(),
  ...TERMS[list],
});
const add = async (world, list) =>
  succeeded(await (await world.owner()).post(`/${list}`, await bodyFor(world, list))).id;
const own = (list) => (world) => ({ id: world.once(list, () => add(world, list)) });
const adding = (list) => [
  "401 404 201 201 201 201",
  async (world) => ({ body: await bodyFor(world, list) }),
];

export const WATCHLIST_ROWS = {
  "GET /watchlist": ["401 404 200 200 200 200", (world) => ({ query: { game: world.gameId() } })],
  "POST /watchlist": adding("watchlist"),
  "GET /watchlist/{id}": [OWNER_ONLY(200), own("watchlist")],
  "DELETE /watchlist/{id}": [OWNER_ONLY(204), own("watchlist")],
  "GET /alerts": ["401 200 200 200 200 200", own("alerts")],
  "POST /alerts": adding("alerts"),
  "GET /alerts/{id}": [OWNER_ONLY(200), own("alerts")],
  // The clock stands still, so the alert has not fired.
  "PATCH /alerts/{id}": [
    OWNER_ONLY(409),
    (world) => ({ ...own("alerts")(world), body: { seen: true } }),
  ],
  "DELETE /alerts/{id}": [OWNER_ONLY(204), own("alerts")],
};
