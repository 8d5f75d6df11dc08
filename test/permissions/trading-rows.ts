const OWNER_AND_HOSTS = "401 404 404 200 200 200";
const portfolio = (world) => ({ id: world.portfolioId() });
const saver = (world) => ({ id: world.saverId() });
const order = (world) => ({ id: world.orderId() });
const transaction = (world) => ({ id: world.transactionId() });
const buy = (terms) => async (world) => ({
  body: { type: "BUY", ticker: "X", quantity: 1, portfolioId: await world.portfolioId(), ...terms },
});
/** A list is open to every member, and holds only what is within their reach. */
const listing = (part) => [
  "401 200 200 200 200 200",
  async (world) => {
    await world[part]();
    return { query: { user: await world.ownerId() } };
  },
];

export const TRADING_ROWS = {
  "POST /actions/transactions": ["401 404 404 201 403 403", buy({})],
  "GET /actions/transactions": listing("transactionId"),
  "GET /actions/transactions/{id}": [OWNER_AND_HOSTS, transaction],
  "DELETE /actions/transactions/{id}": ["401 403 403 403 403 204", transaction],
  "POST /orders": ["401 404 404 201 403 403", buy({ kind: "MARKET" })],
  "POST /orders/previews": ["401 404 404 200 403 403", buy({ kind: "MARKET" })],
  "GET /orders": listing("orderId"),
  "GET /orders/{id}": [OWNER_AND_HOSTS, order],
  "PATCH /orders/{id}": [
    "401 404 404 200 403 403",
    (world) => ({ ...order(world), body: { quantity: 2 } }),
  ],
  "DELETE /orders/{id}": ["401 404 404 204 403 403", order],
  "GET /portfolios": listing("portfolioId"),
  "GET /portfolios/{id}": [OWNER_AND_HOSTS, portfolio],
  "GET /portfolios/{id}/ledger": [OWNER_AND_HOSTS, portfolio],
  "GET /portfolios/{id}/correlations": [OWNER_AND_HOSTS, portfolio],
  "GET /portfolios/{id}/performance": [OWNER_AND_HOSTS, portfolio],
  "GET /portfolios/{id}/life-debrief": [OWNER_AND_HOSTS, saver],
  "GET /portfolios/{id}/debrief": [OWNER_AND_HOSTS, portfolio],
  "GET /portfolios/{id}/life": [OWNER_AND_HOSTS, saver],
  "GET /portfolios/{id}/plan": [OWNER_AND_HOSTS, saver],
  "PUT /portfolios/{id}/plan": [
    "401 404 404 200 403 403",
    (world) => ({ ...saver(world), body: { targets: [{ ticker: "X", percent: 60 }] } }),
  ],
  "POST /portfolios/{id}/reset": [
    "401 404 404 201 404 403",
    async (world) => ({ id: (await world.owner()).openPortfolioId }),
  ],
};
