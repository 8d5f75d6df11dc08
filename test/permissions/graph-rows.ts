const HOSTS = (status) => `401 404 403 403 ${status} ${status}`;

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
  "PATCH /data/{id}": [HOSTS(200), (world) => ({ id: world.gameId(), body: { name: "Renamed" } })],
  "PATCH /data/{id}/{field}": [
    HOSTS(200),
    (world) => ({ id: world.gameId(), field: "name", body: { "@value": "Renamed" } }),
  ],
  "DELETE /data/{id}": [HOSTS(204), (world) => ({ id: world.gameId() })],
};
