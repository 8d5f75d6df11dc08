import { succeeded } from "./player";

/** Proposes one order: to buy one X at the market, but for its `terms`. */
export function proposer(portfolioId) {
  return async (client, note, terms = {}) => {
    const orders = [{ type: "BUY", kind: "MARKET", ticker: "X", quantity: 1, ...terms }];
    return succeeded(await client.post("/proposals", { portfolioId, note, orders }));
  };
}

export async function vote(client, { id }, choice = "FOR") {
  return succeeded(await client.put(`/proposals/${id}/vote`, { vote: choice }));
}
