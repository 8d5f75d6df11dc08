import { OPEN_GAME_ID } from "@/lib/contract/games";
import { EVERY_USER } from "@/lib/contract/transactions";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { isAdmin, namesCaller, type Caller } from "@/lib/server/2-callers/caller";
import { hostedBy, mayHost, playedBy } from "@/lib/server/3-games/game-access";
import { isOver } from "@/lib/server/3-games/game-clock";
import { loadOpenGamePortfolio, loadPortfolio } from "./load-portfolio";
import { mayActAlone, type Act } from "./member-acts";
import type { Portfolio } from "./portfolio";

// A portfolio, with its orders and transactions, is seen by its owner or its team's members, its game's
// hosts and admins, and acted on by the first two alone. Where the game shows holdings, its other players
// see those and the equity curve, but no orders, statement or reasons.

export function portfolioNotFound(): ApiError {
  return new ApiError(404, "portfolio.not.found");
}

export function seesInFull(
  caller: Caller,
  { memberIds, game }: Pick<Portfolio, "memberIds" | "game">,
): boolean {
  return memberIds.includes(caller.id) || isAdmin(caller) || mayHost(caller, game);
}

/** A user's own portfolios, and those of the teams that they are in. */
export function heldBy(userId: string): Prisma.PortfolioWhereInput {
  return { OR: [{ userId }, { team: { members: { some: { userId } } } }] };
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
    where: { ...heldBy(caller.id), gameId, closedAt: null },
    select: { id: true },
  });
  if (!own) throw portfolioNotFound();
  return own.id;
}

export function visibleTo(caller: Caller): Pick<Prisma.PortfolioWhereInput, "OR"> {
  return isAdmin(caller) ? {} : { OR: [heldBy(caller.id), { game: hostedBy(caller.id) }] };
}

/** The portfolios behind a list: the caller's own, unless `user` or `portfolio` names others in reach. */
export function listedFor(
  caller: Caller,
  { user, portfolio, game }: { user?: string; portfolio?: string; game?: string },
): Prisma.PortfolioWhereInput {
  const own = user === undefined ? portfolio === undefined : namesCaller(caller, user);
  // The open game has no teams, and too many portfolios to look through for one.
  const held = game === OPEN_GAME_ID ? { userId: caller.id } : heldBy(caller.id);
  if (own) return { id: portfolio, gameId: game, ...held };
  const named = { user: { lowerId: user?.toLowerCase() } };
  const theirs =
    user === undefined || user === EVERY_USER
      ? []
      : [{ OR: [named, { team: { members: { some: named } } }] }];
  return { id: portfolio, gameId: game, AND: theirs, ...visibleTo(caller) };
}

export function requireToPlay(caller: Caller, portfolio: Portfolio): Portfolio {
  if (!portfolio.memberIds.includes(caller.id)) throw new ApiError(403, "portfolio.not.yours");
  if (isOver(portfolio.game)) throw new ApiError(409, "game.ended");
  if (portfolio.closedMs !== null) throw new ApiError(409, "portfolio.closed");
  return portfolio;
}

/** Without an id, the caller's portfolio in the open game. */
export async function getPortfolioToPlay(
  caller: Caller,
  { portfolioId, userId }: { portfolioId?: string | null; userId?: string | null },
  act: Act = "TRADE",
): Promise<Portfolio> {
  if (userId && !namesCaller(caller, userId)) throw new ApiError(403, "portfolio.not.yours");
  const portfolio = await (portfolioId
    ? getVisiblePortfolio(caller, portfolioId)
    : loadOpenGamePortfolio(caller.id));
  if (!portfolio) throw new ApiError(422, "portfolio.id.required");
  requireToPlay(caller, portfolio);
  if (!mayActAlone(portfolio.game, act)) throw new ApiError(403, "team.vote.required");
  // Cancels too: picking which waiting orders may fill would be a way to trade.
  if (portfolio.game.tradingPaused) throw new ApiError(409, "game.trading.paused");
  return portfolio;
}
