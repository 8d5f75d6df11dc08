import type { NewTeam, TeamChanges, TeamResource } from "@/lib/contract/teams";
import { violationAt } from "@/lib/contract/violations";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { namesCaller, type Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { getVisibleGame, mayHost } from "@/lib/server/3-games/game-access";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import { admitOwnChoice, leaveOwnTeam, requireWithoutTeam } from "./own-team";
import { getGameOfTeam, requireFormable, requireHost, STARTED, withLockedTeam } from "./team-access";
import { afterChangeOf, foundTeam, joinTeam, leaveTeam } from "./team-members";
import { requireFreeName, requireRoomForTeams, teamIdsByName } from "./team-names";
import { getTeam } from "./team-resource";

/** The exact id of a player, who with `teamId` must be in that team. */
async function findPlayerId(
  tx: Db,
  among: { gameId: string } | { teamId: string },
  sentId: string,
): Promise<string | undefined> {
  const where = { ...among, leftAt: null, user: { lowerId: sentId.toLowerCase() } };
  return (await tx.membership.findFirst({ where }))?.userId;
}

async function getPlayerId(tx: Db, game: Game, sentId: string, field: string): Promise<string> {
  const userId = await findPlayerId(tx, { gameId: game.id }, sentId);
  if (!userId) throw invalid(violationAt(field, "notAPlayer"));
  return userId;
}

export async function createTeam(
  caller: Caller,
  gameId: string,
  { name, memberIds }: NewTeam,
): Promise<TeamResource> {
  const seen = await getVisibleGame(caller, gameId);
  const hosts = mayHost(caller, seen);
  if (!hosts) {
    if (!memberIds.every((id) => namesCaller(caller, id))) requireHost(caller, seen);
    await admitOwnChoice(caller, seen);
  }
  const teamId = await withLockedGame(gameId, async (tx, game) => {
    const max = requireFormable(game);
    if (!hosts) await requireWithoutTeam(tx, caller, gameId);
    const userIds = new Set<string>();
    for (const [place, sentId] of (hosts ? memberIds : [caller.id]).entries())
      userIds.add(await getPlayerId(tx, game, sentId, `memberIds.${String(place)}`));
    if (userIds.size > max) throw invalid(violationAt("memberIds", "atMost", { max }));
    const idsByName = await teamIdsByName(tx, gameId);
    requireFreeName(idsByName, name);
    requireRoomForTeams(idsByName.size + 1);
    const { id } = await foundTeam(tx, game, name);
    await afterChangeOf(tx, gameId, id);
    for (const userId of userIds) await joinTeam(tx, game, id, userId);
    return id;
  });
  return getTeam(caller, teamId);
}

/** Also after the end, since the results go on showing the name. */
export async function changeTeam(
  caller: Caller,
  id: string,
  { name, captainId: sentId }: TeamChanges,
): Promise<TeamResource> {
  const game = await getGameOfTeam(caller, id);
  requireHost(caller, game);
  await withLockedTeam(game, id, async (tx) => {
    if (name) requireFreeName(await teamIdsByName(tx, game.id), name, id);
    const captainId = sentId && (await findPlayerId(tx, { teamId: id }, sentId));
    if (sentId && !captainId) throw invalid(violationAt("captainId", "notInTeam"));
    await afterChangeOf(tx, game.id, id);
    await tx.team.update({ where: { id }, data: { name, captainId } });
  });
  return getTeam(caller, id);
}

export async function deleteTeam(caller: Caller, id: string): Promise<void> {
  const seen = await getGameOfTeam(caller, id);
  requireHost(caller, seen);
  await withLockedTeam(seen, id, async (tx, game) => {
    requireFormable(game);
    // First, so that a racing trade is either seen here or refused.
    await afterChangeOf(tx, game.id, id);
    const { count } = await tx.team.deleteMany({ where: { id, NOT: STARTED } });
    if (count === 0) throw new ApiError(409, "team.started.stays");
  });
}

export async function addTeamMember(
  caller: Caller,
  id: string,
  sentId: string,
): Promise<TeamResource> {
  const seen = await getGameOfTeam(caller, id);
  requireHost(caller, seen);
  await withLockedTeam(seen, id, async (tx, game) => {
    requireFormable(game);
    await joinTeam(tx, game, id, await getPlayerId(tx, game, sentId, "userId"));
  });
  return getTeam(caller, id);
}

export async function removeTeamMember(caller: Caller, id: string, sentId: string): Promise<void> {
  const seen = await getGameOfTeam(caller, id);
  const isOwn = namesCaller(caller, sentId);
  const isOwnChoice = isOwn && !mayHost(caller, seen);
  if (isOwnChoice) await admitOwnChoice(caller, seen);
  else requireHost(caller, seen);
  await withLockedTeam(seen, id, async (tx, game) => {
    requireFormable(game);
    const userId = await findPlayerId(tx, { teamId: id }, isOwn ? caller.id : sentId);
    if (!userId) throw new ApiError(404, "team.member.not.found");
    await (isOwnChoice ? leaveOwnTeam(tx, game, id, userId) : leaveTeam(tx, game, userId));
  });
}
