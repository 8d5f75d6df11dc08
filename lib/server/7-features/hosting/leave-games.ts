import { OPEN_GAME_ID } from "@/lib/contract/games";
import { MAX_DEPENDENT_GAMES, type DependentsResource } from "@/lib/contract/hosts";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { getGame } from "@/lib/server/3-games/game";
import { hostedBy, hostless } from "@/lib/server/3-games/game-access";
import { leaveTeamsForGood } from "../teams/team-members";

/** An admin or a teacher first, so that a class stays in a teacher's hands. */
const HEIRS_IN_ORDER: Prisma.CoHostOrderByWithRelationInput[] = [
  { user: { disabled: "asc" } },
  { user: { role: "desc" } },
  { user: { pupil: "asc" } },
  { user: { createdAt: "asc" } },
];

/** What would become of the games that a user hosts, without that user. */
export async function gamesDependingOn(
  userId: string,
): Promise<Pick<DependentsResource, "soleHostOf" | "passesOn">> {
  const others = { leftAt: null, userId: { not: userId } };
  const newest = { orderBy: { createdAt: "desc" }, take: MAX_DEPENDENT_GAMES } as const;
  const [stalling, passing] = await Promise.all([
    db().game.findMany({
      where: { AND: [hostedBy(userId), hostless(userId)], memberships: { some: others } },
      select: { id: true, name: true, _count: { select: { memberships: { where: others } } } },
      ...newest,
    }),
    db().game.findMany({
      where: { hostId: userId, ended: false, coHosts: { some: { user: { disabled: false } } } },
      select: { id: true, name: true, coHosts: { orderBy: HEIRS_IN_ORDER, take: 1 } },
      ...newest,
    }),
  ]);
  return {
    soleHostOf: stalling.map(({ _count, ...game }) => ({
      ...game,
      otherPlayerCount: _count.memberships,
    })),
    passesOn: passing.flatMap(({ coHosts, ...game }) =>
      coHosts.map((heir) => ({ ...game, heirId: heir.userId })),
    ),
  };
}

/** For a user who is disabled or enabled in `tx`, which may leave a game without a host or give it one. */
export async function tellHostedGames(tx: Db, userId: string): Promise<void> {
  const games = await tx.game.findMany({
    where: { ...hostedBy(userId), ended: false },
    select: { id: true },
  });
  for (const { id } of games) await publish(tx, { topic: `game:${id}`, kind: "game" });
}

async function passToCoHost(tx: Db, gameId: string): Promise<void> {
  const heir = await tx.coHost.findFirst({ where: { gameId }, orderBy: HEIRS_IN_ORDER });
  if (!heir) return;
  await tx.coHost.deleteMany({ where: { gameId, userId: heir.userId } });
  await tx.game.update({ where: { id: gameId }, data: { hostId: heir.userId } });
  await tx.coHost.updateMany({ where: { gameId }, data: { chosen: false } });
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
      AND ("hostId" = ${userId} OR id IN (
        SELECT "gameId" FROM "Membership" WHERE "userId" = ${userId}
        UNION SELECT "gameId" FROM "CoHost" WHERE "userId" = ${userId}))
    ORDER BY id FOR NO KEY UPDATE`;
  await tx.$executeRaw`SELECT FROM "Portfolio" WHERE "userId" = ${userId} ORDER BY id FOR UPDATE`;
  const deserted = {
    id: { in: games.map(({ id }) => id) },
    OR: [{ hostId: userId }, { hostId: null }],
    memberships: { every: { userId } },
    coHosts: { every: { userId } },
  };
  const gone = await tx.game.findMany({ where: deserted, select: { datasetId: true } });
  await tx.game.deleteMany({ where: deserted });
  const withTeams = await tx.membership.findMany({
    where: { userId, game: { teamSize: { not: null } } },
    select: { gameId: true },
  });
  for (const { gameId } of withTeams)
    await leaveTeamsForGood(tx, await getGame(gameId, tx), userId);
  for (const { id, hostId } of games) {
    if (hostId === userId) await passToCoHost(tx, id);
    await publish(tx, { topic: `game:${id}`, kind: "game" });
  }
  return gone.flatMap(({ datasetId }) => datasetId ?? []);
}
