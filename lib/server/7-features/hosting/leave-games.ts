import { OPEN_GAME_ID } from "@/lib/contract/games";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";

/** An admin or a teacher first, so that a class stays in a teacher's hands. */
async function passToCoHost(tx: Db, gameId: string): Promise<void> {
  const heir = await tx.user.findFirst({
    where: { coHostedGames: { some: { gameId } } },
    orderBy: [{ disabled: "asc" }, { role: "desc" }, { pupil: "asc" }, { createdAt: "asc" }],
    select: { id: true },
  });
  if (!heir) return;
  await tx.coHost.deleteMany({ where: { gameId, userId: heir.id } });
  await tx.game.update({ where: { id: gameId }, data: { hostId: heir.id } });
}

/**
 * For a user who is erased in `tx`. Games that nobody else hosts or has played in go; the others
 * that they host pass on. Returns the datasets that lost a game.
 */
export async function leaveGames(tx: Db, userId: string): Promise<string[]> {
  // Games, then portfolios: the order in which a clock's step and a fill take them.
  const games = await tx.$queryRaw<{ id: string; hostId: string | null }[]>`
    SELECT id, "hostId" FROM "Game"
    WHERE id <> ${OPEN_GAME_ID}
      AND ("hostId" = ${userId} OR id IN (SELECT "gameId" FROM "Portfolio" WHERE "userId" = ${userId}))
    ORDER BY id FOR NO KEY UPDATE`;
  await tx.$executeRaw`SELECT FROM "Portfolio" WHERE "userId" = ${userId} ORDER BY id FOR UPDATE`;
  const deserted = {
    id: { in: games.map(({ id }) => id) },
    OR: [{ hostId: userId }, { hostId: null }],
    portfolios: { every: { userId } },
  };
  const gone = await tx.game.findMany({ where: deserted, select: { datasetId: true } });
  await tx.game.deleteMany({ where: deserted });
  for (const { id, hostId } of games) {
    if (hostId === userId) await passToCoHost(tx, id);
    await publish(tx, { topic: `game:${id}`, kind: "game" });
  }
  return gone.flatMap(({ datasetId }) => datasetId ?? []);
}
