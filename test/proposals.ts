import { succeeded } from "./player";
import { hostTeams } from "./teams";

export const marketOrder = (type, quantity, terms = {}) => ({
  type,
  kind: "MARKET",
  ticker: "X",
  quantity,
  ...terms,
});

/** What a team's member does about proposals. `propose` and `vote` resolve to the whole answer. */
export function voting(player) {
  const { client, portfolioId } = player;
  const form = { portfolioId, note: "It looks cheap" };
  return {
    ...player,
    propose: (orders, more = {}, headers?) =>
      client.post("/proposals", { ...form, orders, ...more }, headers),
    vote: ({ id }, vote = "FOR") => client.put(`/proposals/${id}/vote`, { vote }),
    read: async ({ id }, headers?) => succeeded(await client.get(`/proposals/${id}`, headers)),
  };
}

/** A team of this size that decides by majority, and a rival team of one. */
export async function hostVote(size, settings = {}, sources?) {
  const host = await hostTeams([size, 1], { teamDecision: "MAJORITY", ...settings }, sources);
  const [members, [rival]] = host.teams.map(({ players }) => players.map(voting));
  return {
    host,
    members,
    rival,
    /** The first member proposes, and the second's vote decides it in a team of two or three. */
    async carry(orders, more?) {
      return succeeded(await members[1].vote(succeeded(await members[0].propose(orders, more))));
    },
  };
}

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
