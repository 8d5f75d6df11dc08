import { createDataset, type Source } from "./datasets";
import { signUp, succeeded } from "./player";

/** What a player does in one portfolio; each call resolves to the whole answer, or to the body for reads. */
export function playing(client, portfolioId) {
  const read = async (path) => succeeded(await client.get(path));
  return {
    client,
    portfolioId,
    trade: (type, quantity, ticker) =>
      client.post("/actions/transactions", { type, quantity, ticker, portfolioId }),
    order: (terms) => client.post("/orders", { portfolioId, ...terms }),
    portfolio: () => read(`/portfolios/${portfolioId}`),
    performance: () => read(`/portfolios/${portfolioId}/performance`),
    statement: async () =>
      (await read(`/portfolios/${portfolioId}/ledger?size=200&sort=date,asc`)).content,
    transactions: async () =>
      (await read(`/actions/transactions?portfolio=${portfolioId}&size=200`)).content,
  };
}

/** A new user hosting a game with 100,000 dollars: a replay of `sources`, or simulated without any. */
export async function hostGame(sources: Source[], settings = {}) {
  const host = await signUp();
  const feed =
    sources.length > 0
      ? { feed: "REPLAY", datasetId: await createDataset(host, ...sources) }
      : { feed: "SIMULATED" };
  return hostGameAs(host, { ...feed, ...settings });
}

export async function hostGameAs(host, settings) {
  const form = { name: "Lesson", currency: "USD", startingCash: "100000", ...settings };
  const game = succeeded(await host.post("/games", form));
  return {
    ...playing(host, game.portfolioId),
    game,
    clock: async (move) => succeeded(await host.post(`/games/${game.id}/clock`, move)),
    async join() {
      const guest = await signUp();
      const { portfolioId } = succeeded(
        await guest.post(`/games/${game.id}/members`, { joinCode: game.joinCode }),
      );
      return playing(guest, portfolioId);
    },
  };
}

/** A stock, X, with these prices ("100", or "open,high,low,close,…") on days from 2020-01-01. */
export function stockX(...prices): Source {
  const dayAt = (index) => new Date(Date.UTC(2020, 0, 1 + index)).toISOString().slice(0, 10);
  return { ticker: "X", rows: prices.map((price, index) => `${dayAt(index)},${price}`) };
}
