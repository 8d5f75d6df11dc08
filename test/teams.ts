import { signUp, succeeded } from "./player";
import { hostGame, playing, stockX } from "./replay";

/** A replay of X whose host does not play, with teams of these sizes. Each team's first member is its captain. */
export async function hostTeams(sizes, settings = {}, sources = [stockX(10, 11, 12, 13, 14)]) {
  const host = await hostGame(sources, { teamSize: 5, hostPlays: false, ...settings });
  const { id, joinCode } = host.game;
  async function newPlayer() {
    const client = await signUp();
    succeeded(await client.post(`/games/${id}/members`, { joinCode }));
    return client;
  }
  const teams = [];
  for (const [place, size] of sizes.entries()) {
    const clients = [];
    for (let count = 0; count < size; count++) clients.push(await newPlayer());
    const form = { name: `Team ${place + 1}`, memberIds: clients.map((client) => client.id) };
    const team = succeeded(await host.client.post(`/games/${id}/teams`, form));
    teams.push({ ...team, players: clients.map((client) => playing(client, team.portfolioId)) });
  }
  return { ...host, teams, newPlayer };
}
