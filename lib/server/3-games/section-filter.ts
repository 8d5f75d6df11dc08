import { nameKeyOf } from "@/lib/domain/text/name-key";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { batchLoader } from "@/lib/server/1-runtime/database/batch-loader";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "./game";
import { mayHost } from "./game-access";
import { sectionsOf } from "./sections";

export interface SectionPlayers {
  userIds: ReadonlySet<string>;
  /** The same for as long as the same players are in it, to keep results by. */
  key: string;
}

const NOBODY: SectionPlayers = { userIds: new Set(), key: "[]" };

/** By the key of the section's name. */
async function readSections(gameId: string): Promise<Map<string, SectionPlayers>> {
  return new Map(
    [...(await sectionsOf(gameId))].map(([nameKey, { userIds }]) => [
      nameKey,
      { userIds: new Set(userIds), key: JSON.stringify(userIds) },
    ]),
  );
}

/** A whole class asks at each step of the clock, and shares one statement. */
const loadSections = batchLoader(async (gameIds) => {
  const read = [...new Set(gameIds)].map(async (id) => [id, await readSections(id)] as const);
  return new Map(await Promise.all(read));
});

/**
 * Whom a `section` filter lets through; undefined without a filter. A player may ask only for their own
 * section, and learns nothing of the others, not even whether they exist.
 */
export async function getSectionFilter(
  caller: Caller,
  game: Game,
  section: string | undefined,
): Promise<SectionPlayers | undefined> {
  if (section === undefined) return undefined;
  const players = (await loadSections(game.id))?.get(nameKeyOf(section)) ?? NOBODY;
  if (mayHost(caller, game) || players.userIds.has(caller.id)) return players;
  throw new ApiError(403, "section.not.yours");
}
