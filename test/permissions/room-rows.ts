import { succeeded } from "../player";

const TEAM_AND_HOSTS = "401 404 403 200 200 200";

/** A game of the host's in which the owner is a team, and the player is in none. */
const roomIn = (world) =>
  world.once("room", async () => {
    const [host, owner, player] = await Promise.all([world.host(), world.owner(), world.player()]);
    const game = succeeded(
      await host.post("/games", {
        ...{ name: "Teams", feed: "SIMULATED", currency: "USD", startingCash: 1000 },
        ...{ teamSize: 2, teamDecision: "MAJORITY", hostPlays: false },
      }),
    );
    for (const client of [owner, player])
      succeeded(await client.post("/games/join", { joinCode: game.joinCode }));
    const form = { name: "Owls", memberIds: [owner.id] };
    const team = succeeded(await host.post(`/games/${game.id}/teams`, form));
    const message = succeeded(await owner.post(`/teams/${team.id}/messages`, { text: "Hello" }));
    return { ...team, messageId: message.id };
  });

const team = (more) => async (world) => ({ id: (await roomIn(world)).id, ...more });
async function message(world) {
  const { id, messageId } = await roomIn(world);
  return { id, messageId };
}

export const ROOM_ROWS = {
  "GET /teams/{id}/messages": [TEAM_AND_HOSTS, team({})],
  "POST /teams/{id}/messages": ["401 404 403 201 403 403", team({ body: { text: "Hi" } })],
  "GET /teams/{id}/messages/{messageId}": [TEAM_AND_HOSTS, message],
  "DELETE /teams/{id}/messages/{messageId}": ["401 404 403 204 204 204", message],
  "GET /teams/{id}/contributions": [TEAM_AND_HOSTS, team({})],
  "GET /teams/{id}/contributions/{userId}": [
    TEAM_AND_HOSTS,
    (world) => team({ userId: world.ownerId() })(world),
  ],
  "GET /games/{id}/contributions": ["401 404 403 403 200 200", (world) => ({ id: world.gameId() })],
  "GET /portfolios/{id}/turned-down": [
    "401 404 404 200 200 200",
    async (world) => ({ id: (await roomIn(world)).portfolioId }),
  ],
};
