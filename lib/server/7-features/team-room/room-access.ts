import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { findVisibleGame, mayHost } from "@/lib/server/3-games/game-access";

/** A team as its members, its game's hosts and admins see it. */
export interface Room {
  teamId: string;
  game: Game;
  memberIds: string[];
}

/** The game's other players know that the team exists, and no more. */
export async function getVisibleRoom(caller: Caller, teamId: string): Promise<Room> {
  const team = await db().team.findUnique({
    where: { id: teamId },
    select: { gameId: true, members: { select: { userId: true } } },
  });
  const game = team && (await findVisibleGame(caller, team.gameId));
  if (!team || !game) throw new ApiError(404, "team.not.found");
  const memberIds = team.members.map(({ userId }) => userId);
  if (!memberIds.includes(caller.id) && !mayHost(caller, game))
    throw new ApiError(403, "team.room.closed");
  return { teamId, game, memberIds };
}
