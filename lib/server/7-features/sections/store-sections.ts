import { MAX_SECTIONS } from "@/lib/contract/sections";
import { nameKeyOf } from "@/lib/domain/text/name-key";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";

interface Wanted {
  id: string;
  /** Null is no section. */
  section: string | null;
}

/**
 * Gives the stored spellings by user id: a section that others are in keeps its own. `tx` must have
 * locked the game, since only that keeps one spelling to a section.
 */
export async function storeSections(
  tx: Db,
  gameId: string,
  wanted: readonly Wanted[],
): Promise<Map<string, string>> {
  const stored = new Map<string, string>();
  if (wanted.length === 0) return stored;
  const userIds = wanted.map(({ id }) => id);
  await tx.playerSection.deleteMany({ where: { gameId, userId: { in: userIds } } });
  const others = await tx.playerSection.groupBy({ by: "section", where: { gameId } });
  const spellings = new Map(others.map(({ section }) => [nameKeyOf(section), section]));
  const countBefore = spellings.size;
  for (const { id, section } of wanted) {
    const key = nameKeyOf(section ?? "");
    if (!section || !key) continue;
    const spelling = spellings.get(key) ?? section.replace(/\s+/g, " ");
    spellings.set(key, spelling);
    stored.set(id, spelling);
  }
  if (spellings.size > Math.max(MAX_SECTIONS, countBefore))
    throw new ApiError(409, "section.too.many", { values: { max: MAX_SECTIONS } });
  await tx.playerSection.createMany({
    data: [...stored].map(([userId, section]) => ({ gameId, userId, section })),
  });
  await publish(tx, { topic: `game:${gameId}`, kind: "game" });
  return stored;
}
