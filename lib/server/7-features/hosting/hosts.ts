import type { Appointment, HostQuery, HostResource } from "@/lib/contract/hosts";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import { recordAudit } from "@/lib/server/2-callers/audit";
import { isAdmin, mayTeach, namesCaller, type Caller } from "@/lib/server/2-callers/caller";
import { getGame, type Game } from "@/lib/server/3-games/game";
import { getHostedGame, getOwnedGame } from "@/lib/server/3-games/game-access";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import { withTeamPortfolio } from "@/lib/server/3-games/membership";

const MAX_CO_HOSTS = 20;

/** The first host, then the co-hosts by username. */
async function hostsOf(
  { id: gameId, hostId, coHostIds }: Game,
  tx: Db = db(),
): Promise<HostResource[]> {
  const users = await tx.user.findMany({
    where: { id: { in: [...coHostIds, hostId ?? ""] } },
    orderBy: { lowerId: "asc" },
    select: {
      id: true,
      fullName: true,
      disabled: true,
      memberships: { where: { gameId, leftAt: null }, select: withTeamPortfolio },
      portfolios: { where: { gameId, closedAt: null }, select: { id: true } },
    },
  });
  return users
    .sort((a, b) => Number(b.id === hostId) - Number(a.id === hostId))
    .map(({ id, fullName, disabled, portfolios, memberships }) => ({
      gameId,
      userId: id,
      fullName,
      role: id === hostId ? "HOST" : "CO_HOST",
      plays: memberships.length > 0,
      portfolioId: (memberships[0]?.team?.portfolios ?? portfolios)[0]?.id ?? null,
      disabled,
    }));
}

export async function listHosts(
  caller: Caller,
  gameId: string,
  query: HostQuery,
): Promise<Slice<HostResource>> {
  const hosts = await hostsOf(await getHostedGame(caller, gameId));
  return sliceOf(query.sort.direction === "asc" ? hosts : hosts.reverse(), query);
}

/** `tx` must have locked the game. */
export async function setCoHost(
  tx: Db,
  { id: gameId, hostId }: Game,
  userId: string,
  coHosts: boolean,
): Promise<void> {
  if (userId === hostId) throw new ApiError(409, "game.host.stays");
  await tx.coHost.deleteMany({ where: { gameId, userId } });
  if (coHosts) {
    if ((await tx.coHost.count({ where: { gameId } })) >= MAX_CO_HOSTS)
      throw new ApiError(409, "game.too.many.hosts", { values: { max: MAX_CO_HOSTS } });
    await tx.coHost.create({ data: { gameId, userId } });
  }
  await publish(tx, { topic: `game:${gameId}`, kind: "game" });
}

/**
 * Only a teacher or an admin names somebody who never joined. A teacher among its hosts opens a game
 * to pupils, so a stranger must not be able to name one unasked.
 */
async function appointeeId(
  tx: Db,
  caller: Caller,
  gameId: string,
  { userId, role }: Appointment,
): Promise<string> {
  const lowerId = (namesCaller(caller, userId) ? caller.id : userId).toLowerCase();
  // The account cannot be erased between here and the commit.
  await tx.$executeRaw`SELECT FROM "User" WHERE "lowerId" = ${lowerId} FOR KEY SHARE`;
  const user = await tx.user.findUnique({
    where: { lowerId },
    select: {
      id: true,
      pupil: true,
      disabled: true,
      memberships: { where: { gameId }, select: { gameId: true } },
    },
  });
  const hasJoined = Boolean(user?.memberships.length);
  if (!hasJoined && !mayTeach(caller)) throw new ApiError(422, "game.host.not.joined");
  // As in the list of users, only an admin learns of a disabled account or another class's pupil.
  if (!user || (!hasJoined && (user.pupil || user.disabled) && !isAdmin(caller)))
    throw new ApiError(404, "user.not.found");
  if (user.disabled) throw new ApiError(409, "game.host.disabled");
  if (user.pupil && (role === "HOST" || !hasJoined)) throw new ApiError(409, "game.host.pupil");
  return user.id;
}

async function replaceFirstHost(tx: Db, admin: Caller, game: Game, userId: string): Promise<void> {
  const { id, name, hostId: earlierId } = game;
  if (userId === earlierId) return;
  await setCoHost(tx, game, userId, false);
  await tx.game.update({ where: { id }, data: { hostId: userId } });
  if (earlierId) await setCoHost(tx, { ...game, hostId: userId }, earlierId, true);
  await tx.coHost.updateMany({ where: { gameId: id }, data: { chosen: false } });
  await recordAudit(tx, {
    action: "HOST_APPOINTED",
    actorId: admin.id,
    subjectId: userId,
    detail: { id, name },
  });
}

export async function appointHost(
  caller: Caller,
  gameId: string,
  appointment: Appointment,
): Promise<HostResource> {
  await getOwnedGame(caller, gameId);
  const isFirst = appointment.role === "HOST";
  if (isFirst && !isAdmin(caller)) throw new ApiError(403, "auth.admin.required");
  return withLockedGame(gameId, async (tx, game) => {
    const id = await appointeeId(tx, caller, gameId, appointment);
    await (isFirst ? replaceFirstHost(tx, caller, game, id) : setCoHost(tx, game, id, true));
    const host = (await hostsOf(await getGame(gameId, tx), tx)).find(({ userId }) => userId === id);
    if (!host) throw new Error("An appointed user is among the hosts");
    return host;
  });
}

/** A co-host may step down; only the first host or an admin removes another. */
export async function removeHost(caller: Caller, gameId: string, sentId: string): Promise<void> {
  const own = namesCaller(caller, sentId);
  await (own ? getHostedGame : getOwnedGame)(caller, gameId);
  const lowerId = (own ? caller.id : sentId).toLowerCase();
  await withLockedGame(gameId, (tx, game) => {
    const userId = [game.hostId, ...game.coHostIds].find((id) => id?.toLowerCase() === lowerId);
    if (!userId) throw new ApiError(404, "game.host.not.found");
    return setCoHost(tx, game, userId, false);
  });
}
