import { signUp, succeeded } from "../player";
import { GAME_NAME } from "./world";

const PLAYERS = "401 404 200 200 200 200";
const hosts = (status) => `401 404 403 403 ${status} ${status}`;

/** A game whose players form the teams. `owner` is in one, and `player` in none. */
const lineup = (world) =>
  world.once("lineup", async () => {
    const [host, owner] = [await world.host(), await world.owner()];
    const rules = { teamSize: 3, teamFormation: "PLAYERS", currency: "USD", startingCash: 1 };
    const { id, joinCode } = succeeded(
      await host.post("/games", { name: GAME_NAME, feed: "SIMULATED", ...rules }),
    );
    const spare = await signUp();
    for (const client of [await world.player(), owner, spare])
      succeeded(await client.post("/games/join", { joinCode }));
    const team = succeeded(await owner.post(`/games/${id}/teams`, { name: "Owls" }));
    return { ...team, spareId: spare.id };
  });
const ofGame = (body?) => async (world) => {
  const team = await lineup(world);
  return { id: team.gameId, body: body?.(team) };
};
const ofTeam = (body?) => async (world) => {
  const team = await lineup(world);
  return { id: team.id, body: body?.(team) };
};

export const TEAM_ROWS = {
  "GET /games/{id}/teams": [PLAYERS, ofGame()],
  "POST /games/{id}/teams": ["401 404 201 409 201 201", ofGame(() => ({ name: "Foxes" }))],
  "POST /games/{id}/teams/draws": [hosts(200), ofGame(() => ({}))],
  "POST /games/{id}/teams/join": ["401 404 200 409 200 403", ofGame(({ joinCode }) => ({ joinCode }))],
  "GET /teams/{id}": [PLAYERS, ofTeam()],
  "PATCH /teams/{id}": [hosts(200), ofTeam(() => ({ name: "Larks" }))],
  "DELETE /teams/{id}": [hosts(204), ofTeam()],
  "POST /teams/{id}/members": [hosts(200), ofTeam(({ spareId }) => ({ userId: spareId }))],
  "DELETE /teams/{id}/members/{userId}": [
    "401 404 403 204 204 204",
    async (world) => ({ id: (await lineup(world)).id, userId: world.ownerId() }),
  ],
};
