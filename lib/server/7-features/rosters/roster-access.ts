import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { isAdmin, mayTeach, type Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { getHostedGame, isPrivate } from "@/lib/server/3-games/game-access";

export async function getClassGame(caller: Caller, id: string): Promise<Game> {
  const game = await getHostedGame(caller, id);
  if (!mayTeach(caller)) throw new ApiError(403, "roster.teacher.required");
  if (!isPrivate(game)) throw new ApiError(409, "game.pupil.class.only");
  return game;
}

/** For a caller who may teach. */
export function lookedAfterBy(caller: Caller): Prisma.UserWhereInput {
  return { pupil: true, ...(!isAdmin(caller) && { createdById: caller.id }) };
}
