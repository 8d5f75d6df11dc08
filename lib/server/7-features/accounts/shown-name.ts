import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import type { Caller } from "@/lib/server/2-callers/caller";

interface Shown {
  fullName: string | null;
  headline: string | null;
}

/**
 * Refuses a locked pupil a new picture, or another name or headline. The row stays locked, so a
 * change that races the teacher's cannot land after it.
 */
export async function requireUnlocked(
  tx: Db,
  caller: Caller,
  sent: Partial<Shown> | "picture",
): Promise<void> {
  if (!caller.pupil) return;
  const [stored] = await tx.$queryRaw<(Shown & { nameLocked: boolean })[]>`
    SELECT "fullName", headline, "nameLocked" FROM "User" WHERE id = ${caller.id} FOR NO KEY UPDATE`;
  if (!stored?.nameLocked) return;
  const differs = (field: keyof Shown): boolean =>
    sent === "picture" || (sent[field] !== undefined && sent[field] !== stored[field]);
  if (differs("fullName") || differs("headline")) throw new ApiError(403, "user.name.locked");
}

/** Has the pupils' games read again, or a paused projector would keep the old name. */
export async function announceNames(tx: Db, userIds: string[]): Promise<void> {
  const games = await tx.membership.groupBy({
    by: "gameId",
    where: { userId: { in: userIds }, leftAt: null },
  });
  for (const { gameId } of games) await publish(tx, { topic: `game:${gameId}`, kind: "game" });
}
