const inGame = (params = {}) => [
  "401 404 200 200 200 200",
  (world) => ({ ...params, query: { game: world.gameId() } }),
];

export const MARKET_ROWS = {
  "GET /markets": inGame(),
  "GET /markets/{id}": inGame({ id: "US" }),
  "GET /exchanges": inGame(),
  // An imported ticker that the catalogue does not know is on no exchange, so this one asks the open game.
  "GET /exchanges/{id}": ["200 200 200 200 200 200", () => ({ id: "LSE" })],
  "GET /market-map": inGame(),
  "GET /industries": inGame(),
  "GET /industries/{id}": inGame({ id: "ENERGY" }),
  "GET /indices": inGame(),
  "GET /indices/{id}": inGame({ id: "^I" }),
  "GET /indices/{market}/{id}/histo": inGame({ market: "US", id: "^I" }),
  "GET /products/stocks": inGame(),
  "GET /products/stocks/{id}": inGame({ id: "X" }),
  "GET /products/stocks/{id}/facts": inGame({ id: "X" }),
  "GET /products/stocks/{id}/options": inGame({ id: "X" }),
  "GET /products/stocks/{id}/quote": inGame({ id: "X" }),
  "GET /products/stocks/{id}/histo": inGame({ id: "X" }),
  "GET /charts/stocks/{id}": inGame({ id: "X" }),
  "GET /charts/indices/{id}": inGame({ id: "^I" }),
  "GET /currency-exchanges/{pair}": inGame({ pair: "USDUSD" }),
  "GET /news": inGame(),
  "GET /economy": inGame(),
  "GET /stream": inGame(),
};
