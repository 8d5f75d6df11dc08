import { WATCHLIST_ROWS } from "./watchlist-rows";

const [OWNER_ONLY, alert] = WATCHLIST_ROWS["GET /alerts/{id}"];

export const GRAPH_ROWS = {
  "GET /data": [
    "401 200 200 200 200 200",
    (world) => ({ query: { id: world.transactionId(), expand: 2 } }),
  ],
  "GET /data/{id}": ["401 404 404 200 200 200", (world) => ({ id: world.transactionId() })],
  "POST /data": [
    "401 404 404 201 403 403",
    async (world) => ({
      body: {
        "@list": [
          {
            "@type": "transaction",
            type: "BUY",
            ticker: "X",
            quantity: 1,
            portfolioId: await world.portfolioId(),
          },
        ],
      },
    }),
  ],
  "PATCH /data/{id}": [OWNER_ONLY, (world) => ({ ...alert(world), body: { seen: false } })],
  "PATCH /data/{id}/{field}": [
    OWNER_ONLY,
    (world) => ({ ...alert(world), field: "seen", body: { "@value": false } }),
  ],
  "DELETE /data/{id}": ["401 404 404 204 403 403", (world) => ({ id: world.orderId() })],
};
