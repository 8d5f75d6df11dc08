import { nameKeyOf } from "../text/name-key";

/**
 * Deals all players into the fewest teams of at most `size`, whose sizes differ by one at most.
 * `randomBelow` gives a whole number from 0 up to, but without, its argument.
 */
export function dealTeams<Player>(
  players: readonly Player[],
  size: number,
  randomBelow: (limit: number) => number,
): Player[][] {
  const deck = [...players];
  const teams = Array.from({ length: Math.ceil(deck.length / size) }, (): Player[] => []);
  for (let dealt = 0; deck.length > 0; dealt++)
    teams[dealt % teams.length]?.push(...deck.splice(randomBelow(deck.length), 1));
  return teams;
}

/** Sections meet at different hours, so each is dealt by itself, as are the players who have none. */
export function bySection<Player extends { section: string | null }>(
  players: readonly Player[],
): Player[][] {
  const groups = new Map<string, Player[]>();
  for (const player of players) {
    const key = nameKeyOf(player.section ?? "");
    const group = groups.get(key) ?? [];
    group.push(player);
    groups.set(key, group);
  }
  return [...groups.values()];
}
