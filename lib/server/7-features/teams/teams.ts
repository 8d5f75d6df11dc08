import { getGameContract } from "@/lib/contract/games";
import { hrefOf } from "@/lib/contract/route-contract";
import { getTeamContract, type NewTeam, type TeamResource } from "@/lib/contract/teams";
import { violationAt } from "@/lib/contract/violations";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import { findVisibleGame, getHostedGame } from "@/lib/server/3-games/game-access";
import { isOver } from "@/lib/server/3-games/game-clock";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import { foundTeam, joinTeam } from "./team-members";

export async function getTeam(caller: Caller, id: string): Promise<TeamResource> {
  const row = await db().team.findUnique({
    where: { id },
    include: {
      members: { orderBy: { sequence: "asc" }, include: { user: { select: { fullName: true } } } },
      portfolios: { where: { closedAt: null }, select: { id: true } },
    },
  });
  if (!row || !(await findVisibleGame(caller, row.gameId)))
    throw new ApiError(404, "team.not.found");
  const { gameId, name, captainId } = row;
  return {
    id,
    gameId,
    name,
    portfolioId: row.portfolios[0]?.id ?? "",
    memberCount: row.members.length,
    joinCode: null,
    captainId,
    members: row.members.map(({ userId, user }) => ({ userId, fullName: user.fullName })),
    links: linksOf(hrefOf(getTeamContract, { id }), {
      game: hrefOf(getGameContract, { id: gameId }),
    }),
  };
}

async function playerIdsOf(tx: Db, gameId: string, sentIds: readonly string[]): Promise<string[]> {
  const lowerIds = sentIds.map((id) => id.toLowerCase());
  const players = await tx.membership.findMany({
    where: { gameId, leftAt: null, user: { lowerId: { in: lowerIds } } },
  });
  return lowerIds.map((lowerId, place) => {
    const player = players.find(({ userId }) => userId.toLowerCase() === lowerId);
    if (!player) throw invalid(violationAt(`memberIds.${String(place)}`, "notAPlayer"));
    return player.userId;
  });
}

export async function createTeam(
  caller: Caller,
  gameId: string,
  { name, memberIds }: NewTeam,
): Promise<TeamResource> {
  await getHostedGame(caller, gameId);
  const id = await withLockedGame(gameId, async (tx, game) => {
    if (game.teamSize === null) throw new ApiError(409, "team.game.without");
    if (isOver(game)) throw new ApiError(409, "game.ended");
    const userIds = await playerIdsOf(tx, gameId, memberIds);
    const team = await foundTeam(tx, game, name);
    for (const userId of userIds) await joinTeam(tx, game, team.id, userId);
    return team.id;
  });
  return getTeam(caller, id);
}
