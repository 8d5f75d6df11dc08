import { EVERY_USER } from "@/lib/contract/transactions";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { isAdmin, isOwnerOrAdmin, namesCaller, type Caller } from "@/lib/server/2-callers/caller";
import { hostedBy, mayHost, playedBy } from "@/lib/server/3-games/game-access";
import { isOver } from "@/lib/server/3-games/game-clock";
import { loadOpenGamePortfolio, loadPortfolio } from "./load-portfolio";
import type { Portfolio } from "./portfolio";

// A portfolio, with its orders and transactions, is seen by its owner, its game's hosts and admins,
// and acted on by its owner alone. Where the game shows holdings, its other players see those and
// the equity curve, but no orders, statement or reasons.

export function portfolioNotFound(): ApiError {
  return new ApiError(404, "portfolio.not.found");
}

export function seesInFull(
  caller: Caller,
  { userId, game }: Pick<Portfolio, "userId" | "game">,
): boolean {
  return isOwnerOrAdmin(caller, userId) || mayHost(caller, game);
}

export async function getVisiblePortfolio(caller: Caller, id: string): Promise<Portfolio> {
  const portfolio = await loadPortfolio(id);
  if (portfolio && seesInFull(caller, portfolio)) return portfolio;
  throw portfolioNotFound();
}

/** Other players' portfolios, in games that show holdings. */
export function shownAsPeerTo(caller: Caller): Prisma.PortfolioWhereInput {
  return { closedAt: null, game: { showHoldings: true, ...playedBy(caller.id) } };
}

/** For its holdings and its equity curve. */
export async function getShownPortfolio(caller: Caller, id: string): Promise<Portfolio> {
  const portfolio = await loadPortfolio(id);
  const where = { id, ...shownAsPeerTo(caller) };
  if (portfolio && (seesInFull(caller, portfolio) || (await db().portfolio.count({ where })) > 0))
    return portfolio;
  throw portfolioNotFound();
}

export async function ownPortfolioIdIn(caller: Caller, gameId: string): Promise<string> {
  const own = await db().portfolio.findFirst({
    where: { userId: caller.id, gameId, closedAt: null },
    select: { id: true },
  });
  if (!own) throw portfolioNotFound();
  return own.id;
}

export function visibleTo(caller: Caller): Pick<Prisma.PortfolioWhereInput, "OR"> {
  return isAdmin(caller) ? {} : { OR: [{ userId: caller.id }, { game: hostedBy(caller.id) }] };
}

/** The portfolios behind a list: the caller's own, unless `user` or `portfolio` names others in reach. */
export function listedFor(
  caller: Caller,
  { user, portfolio, game }: { user?: string; portfolio?: string; game?: string },
): Omit<Prisma.PortfolioWhereInput, "userId"> & { userId?: string } {
  const own = user === undefined ? portfolio === undefined : namesCaller(caller, user);
  if (own) return { id: portfolio, gameId: game, userId: caller.id };
  const named =
    user === undefined || user === EVERY_USER ? {} : { user: { lowerId: user.toLowerCase() } };
  return { id: portfolio, gameId: game, ...named, ...visibleTo(caller) };
}

export function requireToPlay(caller: Caller, portfolio: Portfolio): Portfolio {
  if (portfolio.userId !== caller.id) throw new ApiError(403, "portfolio.not.yours");
  if (isOver(portfolio.game)) throw new ApiError(409, "game.ended");
  if (portfolio.closedMs !== null) throw new ApiError(409, "portfolio.closed");
  return portfolio;
}

/** Without an id, the caller's portfolio in the open game. */
export async function getPortfolioToPlay(
  caller: Caller,
  { portfolioId, userId }: { portfolioId?: string | null; userId?: string | null },
): Promise<Portfolio> {
  if (userId && !namesCaller(caller, userId)) throw new ApiError(403, "portfolio.not.yours");
  const portfolio = await (portfolioId
    ? getVisiblePortfolio(caller, portfolioId)
    : loadOpenGamePortfolio(caller.id));
  if (!portfolio) throw new ApiError(422, "portfolio.id.required");
  requireToPlay(caller, portfolio);
  // Cancels too: picking which waiting orders may fill would be a way to trade.
  if (portfolio.game.tradingPaused) throw new ApiError(409, "game.trading.paused");
  return portfolio;
}
