import { OPEN_GAME_ID } from "@/lib/contract/games";
import type { PortfolioQuery, PortfolioResource } from "@/lib/contract/portfolios";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { Pacer } from "@/lib/server/1-runtime/concurrency/pacer";
import { db, inTransaction } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import type { Caller } from "@/lib/server/2-callers/caller";
import { readSettled, settled } from "./change-portfolio";
import { closePortfolio } from "./close-books";
import { loadPortfolios, lockPortfolio } from "./load-portfolio";
import { joinOpenGame } from "./open-game";
import {
  getShownPortfolio,
  getVisiblePortfolio,
  listedFor,
  portfolioNotFound,
  requireToPlay,
  shownAsPeerTo,
  visibleTo,
} from "./portfolio-access";
import { describePortfolio } from "./portfolio-resource";

const MAX_RESETS = 1_000;

export function requireRoomForReset({ resetCount }: { resetCount: number }): void {
  if (resetCount >= MAX_RESETS)
    throw new ApiError(422, "portfolio.reset.too.many", { values: { max: MAX_RESETS } });
}

export async function getPortfolio(caller: Caller, id: string): Promise<PortfolioResource> {
  return describePortfolio(await readSettled(() => getShownPortfolio(caller, id)), caller);
}

export async function listPortfolios(
  caller: Caller,
  query: PortfolioQuery,
): Promise<Slice<PortfolioResource>> {
  const where = listedFor(caller, query);
  // Ids begin with the time at which they were made.
  const orderBy = { id: query.sort.direction };
  const [rows, total] = await Promise.all([
    db().portfolio.findMany({ where, orderBy, select: { id: true }, ...rowsOfPage(query) }),
    db().portfolio.count({ where }),
  ]);
  return { items: await Promise.all(rows.map(({ id }) => getPortfolio(caller, id))), total };
}

/** Newest first, settled in memory only. */
export async function findPortfolios(
  caller: Caller,
  wanted: Prisma.PortfolioWhereInput,
  take: number,
): Promise<PortfolioResource[]> {
  const own = visibleTo(caller).OR;
  const where = { AND: wanted, OR: own && [...own, shownAsPeerTo(caller)] };
  const rows = await db().portfolio.findMany({
    where,
    take,
    orderBy: { id: "desc" },
    select: { id: true },
  });
  const portfolios = await loadPortfolios(
    rows.map(({ id }) => id),
    db(),
  );
  const pacer = new Pacer();
  const found = [];
  for (const portfolio of portfolios.sort((a, b) => (a.id < b.id ? 1 : -1))) {
    found.push(await describePortfolio(await settled(portfolio), caller));
    if (pacer.isDue) await pacer.rest();
  }
  return found;
}

/** The old portfolio stays as it stood; the new one opens in the user's present currency. */
export async function resetPortfolio(caller: Caller, id: string): Promise<PortfolioResource> {
  await getVisiblePortfolio(caller, id);
  const newId = await inTransaction(async (tx) => {
    const old = await lockPortfolio(tx, id);
    if (!old) throw portfolioNotFound();
    requireToPlay(caller, old);
    if (old.game.id !== OPEN_GAME_ID) throw new ApiError(409, "portfolio.reset.open.only");
    requireRoomForReset(old);
    await closePortfolio(tx, await settled(old), "PORTFOLIO_RESET");
    // For the player's other devices alone: everybody is in the open game.
    const topic = `user:${caller.id}` as const;
    await publish(tx, { topic, kind: "game", id: OPEN_GAME_ID });
    await publish(tx, { topic, kind: "portfolio", id });
    const user = await tx.user.findUniqueOrThrow({ where: { id: caller.id } });
    return joinOpenGame(tx, user, old.resetCount + 1);
  });
  return getPortfolio(caller, newId);
}
