import { nameKeyOf } from "@/lib/domain/text/name-key";
import { run, type Db } from "@/lib/server/1-runtime/database/database";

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
  const sections = [...(await sectionsByPlayer(gameId, tx))];
  return sections.filter(([, own]) => isInSection(own, section)).map(([userId]) => userId);
}
