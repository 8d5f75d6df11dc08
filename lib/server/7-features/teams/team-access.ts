import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { findVisibleGame, mayHost } from "@/lib/server/3-games/game-access";
import { isOver } from "@/lib/server/3-games/game-clock";
import { withLockedGame } from "@/lib/server/3-games/lock-game";

/** A team that has traded or proposed, also before a reset. It cannot be deleted, or left at will. */
export const STARTED = {
  portfolios: { some: { OR: [{ orders: { some: {} } }, { proposals: { some: {} } }] } },
} satisfies Prisma.TeamWhereInput;

export function teamNotFound(): ApiError {
  return new ApiError(404, "team.not.found");
}

/** A team exists for all who see its game. */
export async function getGameOfTeam(caller: Caller, teamId: string): Promise<Game> {
  const team = await db().team.findUnique({ where: { id: teamId }, select: { gameId: true } });
  const game = team && (await findVisibleGame(caller, team.gameId));
  if (!game) throw teamNotFound();
  return game;
}

export function requireHost(caller: Caller, game: Game): void {
  if (!mayHost(caller, game)) throw new ApiError(403, "game.host.required");
}

export function isFormable(game: Game): boolean {
  return game.teamSize !== null && game.teamFormation !== "ONE_TEAM" && !isOver(game);
}

/** Returns the game's `teamSize`. */
export function requireFormable(game: Game): number {
  if (game.teamSize === null) throw new ApiError(409, "team.game.without");
  if (game.teamFormation === "ONE_TEAM") throw new ApiError(409, "team.only.one");
  if (isOver(game)) throw new ApiError(409, "game.ended");
  return game.teamSize;
}

/** The team may have been deleted while the lock was waited for. */
export function withLockedTeam(
  { id: gameId }: Game,
  id: string,
  work: (tx: Db, game: Game) => Promise<void>,
): Promise<void> {
  return withLockedGame(gameId, async (tx, game) => {
    if ((await tx.team.count({ where: { id } })) === 0) throw teamNotFound();
    await work(tx, game);
  });
}
