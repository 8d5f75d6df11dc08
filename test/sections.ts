import { succeeded } from "./player";

/** Puts players of test/replay.ts into a section of the host's game, and gives the whole answer. */
export function place(host, section, ...players) {
  const userIds = players.map(({ client }) => client.id);
  return host.client.post(`/games/${host.game.id}/sections`, { section, userIds });
}

/** Lets a player join for each name, who is put into the section of that name; null is none. */
export async function joinSections(host, ...sections) {
  const players = [];
  for (const section of sections) {
    const player = await host.join();
    if (section) succeeded(await place(host, section, player));
    players.push(player);
  }
  return players;
}
