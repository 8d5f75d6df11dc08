import { nameKeyOf } from "@/lib/domain/text/name-key";
import { run, type Db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { playingIn } from "./game-access";

const SECTIONS_OF_PLAYERS = {
  name: "sections-of-players",
  text: `SELECT s."userId", s.section FROM "PlayerSection" s
         JOIN "Membership" m USING ("gameId", "userId")
         WHERE s."gameId" = $1 AND m."leftAt" IS NULL ORDER BY m.sequence`,
};

/** By user id, for those who play now and have a section. */
export async function sectionsByPlayer(gameId: string, tx?: Db): Promise<Map<string, string>> {
  const rows = await run<{ userId: string; section: string }>(SECTIONS_OF_PLAYERS, [gameId], tx);
  return new Map(rows.map(({ userId, section }) => [userId, section]));
}

export interface Section {
  name: string;
  userIds: string[];
}

/** By the key of their names: those that somebody plays in now. */
export async function sectionsOf(gameId: string, tx?: Db): Promise<Map<string, Section>> {
  const sections = new Map<string, Section>();
  for (const [userId, name] of await sectionsByPlayer(gameId, tx)) {
    const key = nameKeyOf(name);
    const section = sections.get(key) ?? { name, userIds: [] };
    section.userIds.push(userId);
    sections.set(key, section);
  }
  return sections;
}

/** Whether a player's section passes a `section` filter. Without a filter all do. */
export function isInSection(own: string | null | undefined, wanted: string | undefined): boolean {
  return wanted === undefined || (typeof own === "string" && nameKeyOf(own) === nameKeyOf(wanted));
}

/** The ids of those who play in a section now. */
export async function playersInSection(
  gameId: string,
  section: string,
  tx?: Db,
): Promise<string[]> {
  return (await sectionsOf(gameId, tx)).get(nameKeyOf(section))?.userIds ?? [];
}

/** As a filter of users. Without a section it is all the game's players. */
export async function playingInSection(
  gameId: string,
  section: string | undefined,
): Promise<Prisma.UserWhereInput> {
  if (section === undefined) return playingIn(gameId);
  return { id: { in: await playersInSection(gameId, section) } };
}
