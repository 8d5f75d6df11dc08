import { OPEN_GAME_ID } from "@/lib/contract/games";
import { Decimal } from "@/lib/domain/money/decimal";
import { ApiError, type ErrorKey } from "@/lib/server/1-runtime/answers/api-error";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import type { Caller } from "@/lib/server/2-callers/caller";
import { cashOf, type Game } from "@/lib/server/3-games/game";
import {
  getVisibleGame,
  isOpenTo,
  isPrivate,
  mayHost,
  playedBy,
} from "@/lib/server/3-games/game-access";
import { gameTimeMs, isOver, isPastFirstDay } from "@/lib/server/3-games/game-clock";
import { guessedCode, normalizeJoinCode } from "@/lib/server/3-games/join-code";
import { lockGame, withLockedGame } from "@/lib/server/3-games/lock-game";
import { seatMember } from "@/lib/server/3-games/membership";
import { openPortfolio } from "@/lib/server/5-trading/open-portfolio";
import { joinOnlyTeam } from "../teams/team-members";

const MAX_PLAYERS = 10_000;
/** Each step writes several trades for every one of them. */
const MAX_PLAYERS_WITH_INCOME = 500;

/** Why nobody can join it by themselves, or null. */
export function closedToJoiners(game: Game): ErrorKey | null {
  if (isOver(game)) return "game.ended";
  return !game.allowLateJoin && isPastFirstDay(game) ? "game.join.late" : null;
}

async function requireNotPlaying(
  tx: Db,
  gameId: string,
  userId: string,
): Promise<{ playedBefore: boolean }> {
  const earlier = await tx.membership.findUnique({ where: { userId_gameId: { userId, gameId } } });
  if (earlier?.leftAt === null) throw new ApiError(409, "game.already.joined");
  return { playedBefore: earlier !== null };
}

function maxPlayersOf({ teamFormation, teamSize, income }: Game): number {
  if (teamFormation === "ONE_TEAM" && teamSize) return teamSize;
  return income === null ? MAX_PLAYERS : MAX_PLAYERS_WITH_INCOME;
}

/** `tx` must have locked or made the game, or the portfolio could open on a day that is already over. */
async function seat(tx: Db, game: Game, userId: string): Promise<void> {
  const gameId = game.id;
  if (isOver(game)) throw new ApiError(409, "game.ended");
  const max = maxPlayersOf(game);
  if (!game.landing && (await tx.membership.count({ where: { gameId, leftAt: null } })) >= max) {
    throw new ApiError(409, "game.full", { values: { max } });
  }
  await publish(tx, { topic: `game:${gameId}`, kind: "game" });
  if (game.teamSize !== null) {
    await seatMember(tx, gameId, userId, new Date(gameTimeMs(game)));
    if (game.teamFormation === "ONE_TEAM") await joinOnlyTeam(tx, game, userId);
    return;
  }
  const { currency, startingCash } = cashOf(game);
  await openPortfolio(tx, game, {
    owner: { userId },
    currency,
    startingCash: new Decimal(startingCash),
    resetCount: await tx.portfolio.count({ where: { gameId, userId } }),
  });
}

/** For a host's own doing, so it also admits a latecomer, or one who was removed. */
export async function addPlayer(tx: Db, lockedGame: Game, userId: string): Promise<void> {
  await requireNotPlaying(tx, lockedGame.id, userId);
  await seat(tx, lockedGame, userId);
}

/** A wrong code and an unknown game get one answer, so that an outsider learns nothing. */
async function gameIdFor(
  caller: Caller,
  typedCode: string,
  id: string | undefined,
): Promise<string> {
  const where = { id, joinCode: normalizeJoinCode(typedCode) };
  const game = await db().game.findFirst({ where, select: { id: true } });
  await guessedCode(caller, game !== null);
  if (!game) throw new ApiError(404, "game.code.unknown");
  return game.id;
}

/** Its players see a pupil's name, so a teacher must have the say over who they are. */
export async function isClassGame(tx: Db, game: Game): Promise<boolean> {
  if (!isPrivate(game)) return false;
  const id = { in: [...game.coHostIds, game.hostId ?? ""] };
  return (await tx.user.count({ where: { id, role: { in: ["TEACHER", "ADMIN"] } } })) > 0;
}

async function admit(caller: Caller, gameId: string): Promise<string> {
  await withLockedGame(gameId, async (tx, game) => {
    if (caller.pupil && !(await isClassGame(tx, game)))
      throw new ApiError(403, "game.pupil.class.only");
    const { playedBefore } = await requireNotPlaying(tx, gameId, caller.id);
    if (!mayHost(caller, game)) {
      if (playedBefore) throw new ApiError(403, "game.join.removed");
      const closed = closedToJoiners(game);
      if (closed) throw new ApiError(409, closed);
    }
    await seat(tx, game, caller.id);
  });
  return gameId;
}

/** Returns the game's id. */
export async function joinByCode(caller: Caller, typedCode: string, id?: string): Promise<string> {
  return admit(caller, await gameIdFor(caller, typedCode, id));
}

/** The id of the user's own game with this code. It says nothing of any other game. */
export async function gameJoinedWith(
  userId: string,
  typedCode: string,
): Promise<{ id: string; hasIncome: boolean } | null> {
  const where = { userId, leftAt: null, game: { joinCode: normalizeJoinCode(typedCode) } };
  const select = { game: { select: { id: true, income: true } } };
  const game = (await db().membership.findFirst({ where, select }))?.game;
  return game ? { id: game.id, hasIncome: game.income !== null } : null;
}

export async function joinWithoutCode(caller: Caller, id: string): Promise<string> {
  const game = await getVisibleGame(caller, id);
  if (!isOpenTo(caller, game) && !mayHost(caller, game)) {
    throw caller.pupil && id === OPEN_GAME_ID
      ? new ApiError(403, "game.pupil.class.only")
      : new ApiError(409, "game.already.joined");
  }
  return admit(caller, id);
}

export async function joinLandingGame(tx: Db, userId: string): Promise<void> {
  const landing = await tx.game.findFirst({
    where: { landing: true, ended: false },
    select: { id: true },
  });
  const game = landing && (await lockGame(tx, landing.id));
  if (game && !closedToJoiners(game)) await addPlayer(tx, game, userId);
}

/** Where a user lands until they choose another game. For a pupil it is their newest, a running one first. */
export async function homeGameOf({
  id: userId,
  pupil,
}: {
  id: string;
  pupil?: boolean;
}): Promise<string> {
  const game = await db().game.findFirst({
    where: {
      ...playedBy(userId),
      practice: false,
      ...(!pupil && { landing: true, ended: false }),
    },
    orderBy: [{ ended: "asc" }, { createdAt: "desc" }],
    select: { id: true },
  });
  return game?.id ?? OPEN_GAME_ID;
}
