import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { mayHost } from "@/lib/server/3-games/game-access";
import { getGameOfTeam } from "../teams/team-access";

/** A team as its members, its game's hosts and admins see it. */
export interface Room {
  teamId: string;
  game: Game;
  memberIds: string[];
}

export async function getVisibleRoom(caller: Caller, teamId: string): Promise<Room> {
  const game = await getGameOfTeam(caller, teamId);
  const members = await db().membership.findMany({ where: { teamId }, select: { userId: true } });
  const memberIds = members.map(({ userId }) => userId);
  if (!memberIds.includes(caller.id) && !mayHost(caller, game))
    throw new ApiError(403, "team.room.closed");
  return { teamId, game, memberIds };
}
