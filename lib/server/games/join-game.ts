import { getGameContract, OPEN_GAME_ID, type MembershipResource } from "@/lib/contract/games";
import { getPortfolioContract } from "@/lib/contract/portfolios";
import { hrefOf } from "@/lib/contract/route-contract";
import { Decimal } from "@/lib/domain/decimal";
import type { Caller } from "../accounts/caller";
import { ApiError } from "../http/api-error";
import { linksOf } from "../http/links";
import { db, inTransaction, type Db } from "../runtime/database";
import { isUniqueViolation } from "../runtime/database-errors";
import { openPortfolio } from "../trading/open-portfolio";
import { getGame } from "./game";
import { normalizeJoinCode } from "./join-code";

/** Returns the new portfolio's id. */
export async function addPlayer(tx: Db, gameId: string, userId: string): Promise<string> {
  // The clock must stand still, or the portfolio could open on a day that is already over.
  await tx.$executeRaw`SELECT FROM "Game" WHERE id = ${gameId} FOR SHARE`;
  const game = await getGame(gameId, tx);
  const { currency, startingCash } = game;
  if (game.ended) throw new ApiError(409, "game.ended");
  if (currency === null || startingCash === null)
    throw new Error("A hosted game sets its own cash");
  return openPortfolio(tx, game, {
    userId,
    currency,
    startingCash: new Decimal(startingCash),
    resetCount: 0,
  });
}

/** A wrong code and an unknown game get one answer, so that an outsider learns nothing. */
async function gameIdFor(typedCode: string, id: string | undefined): Promise<string> {
  const where = { id, joinCode: normalizeJoinCode(typedCode) };
  const game = await db().game.findFirst({ where, select: { id: true } });
  if (!game) throw new ApiError(404, "game.code.unknown");
  return game.id;
}

export async function joinGame(
  caller: Caller,
  typedCode: string,
  id?: string,
): Promise<MembershipResource> {
  const gameId = await gameIdFor(typedCode, id);
  const portfolioId = await inTransaction((tx) => addPlayer(tx, gameId, caller.id)).catch(
    (error: unknown) => {
      throw isUniqueViolation(error) ? new ApiError(409, "game.already.joined") : error;
    },
  );
  const links = linksOf(hrefOf(getPortfolioContract, { id: portfolioId }), {
    game: hrefOf(getGameContract, { id: gameId }),
  });
  return { gameId, userId: caller.id, portfolioId, links };
}

export async function joinLandingGame(tx: Db, userId: string): Promise<void> {
  const game = await tx.game.findFirst({
    where: { landing: true, ended: false },
    select: { id: true },
  });
  if (game) await addPlayer(tx, game.id, userId);
}

/** Where a user lands until they choose another game. */
export async function homeGameOf(userId: string): Promise<string> {
  const where = { landing: true, ended: false, portfolios: { some: { userId } } };
  return (await db().game.findFirst({ where, select: { id: true } }))?.id ?? OPEN_GAME_ID;
}
