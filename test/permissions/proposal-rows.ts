import { signUp, succeeded } from "../player";
import { marketOrder } from "../proposals";

/** In a further game of the host's. `owner` shares a team with one other, and `player` is a rival. */
const votingTeam = (world) =>
  world.once("voting team", async () => {
    const [host, owner, player] = await Promise.all([world.host(), world.owner(), world.player()]);
    const mate = await signUp();
    const { id, joinCode } = succeeded(
      await host.post("/games", {
        ...{ name: "Votes", feed: "REPLAY", currency: "USD", startingCash: 1000 },
        ...{ datasetId: await world.datasetId(), teamSize: 2, teamDecision: "MAJORITY" },
      }),
    );
    const form = async (name, members) => {
      for (const member of members) succeeded(await member.post("/games/join", { joinCode }));
      const memberIds = members.map((member) => member.id);
      return succeeded(await host.post(`/games/${id}/teams`, { name, memberIds }));
    };
    await form("Rivals", [player]);
    return form("Owners", [owner, mate]);
  });

const newProposal = async (world) => ({
  body: {
    portfolioId: (await votingTeam(world)).portfolioId,
    note: "Cheap",
    orders: [marketOrder("BUY", 1)],
  },
});
const proposal = (world) =>
  world.once("proposal", async () => {
    const { body } = await newProposal(world);
    return { id: succeeded(await (await world.owner()).post("/proposals", body)).id };
  });

export const PROPOSAL_ROWS = {
  "POST /proposals": ["401 404 404 201 403 403", newProposal],
  "GET /proposals": [
    "401 200 200 200 200 200",
    async (world) => {
      await proposal(world);
      return { query: { portfolio: (await votingTeam(world)).portfolioId } };
    },
  ],
  "GET /proposals/{id}": ["401 404 404 200 200 200", proposal],
  "PUT /proposals/{id}/vote": [
    "401 404 404 200 403 403",
    async (world) => ({ ...(await proposal(world)), body: { vote: "FOR" } }),
  ],
  "POST /proposals/{id}/withdrawal": ["401 404 404 200 403 403", proposal],
};
