import { OPEN_GAME_ID } from "@/lib/contract/games";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db, run } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { isAdmin, type Caller } from "@/lib/server/2-callers/caller";
import { openTo } from "@/lib/server/3-games/game-access";

/** An admin may look into any game, but private ones do not crowd their own feed. */
export type Reach = "OWN_GAMES" | "ANY_GAME";

const OWN_GAMES = {
  name: "activity-own-games",
  text: `
    SELECT g.id, true AS plays, g."showHoldings",
      CASE WHEN m."teamId" IS NOT NULL THEN
        (SELECT id FROM "Portfolio" WHERE "teamId" = m."teamId" AND "closedAt" IS NULL) END AS "teamPortfolioId"
    FROM "Membership" m JOIN "Game" g ON g.id = m."gameId"
    WHERE m."userId" = $1 AND m."leftAt" IS NULL
    UNION ALL SELECT id, false, false, NULL FROM "Game" WHERE "hostId" = $1
    UNION ALL SELECT "gameId", false, false, NULL FROM "CoHost" WHERE "userId" = $1`,
};

interface OwnGame {
  id: string;
  plays: boolean;
  showHoldings: boolean;
  teamPortfolioId: string | null;
}

async function gamesOf(
  caller: Caller,
): Promise<Record<"played" | "hosted" | "showing" | "teamPortfolios", string[]>> {
  const rows = await run<OwnGame>(OWN_GAMES, [caller.id]);
  const played = rows.filter(({ plays }) => plays);
  const idsOf = (games: { id: string }[]): string[] => games.map(({ id }) => id);
  return {
    played: idsOf(played),
    hosted: idsOf(rows.filter(({ plays }) => !plays)),
    showing: idsOf(played.filter(({ id, showHoldings }) => showHoldings || id === OPEN_GAME_ID)),
    teamPortfolios: played.flatMap(({ teamPortfolioId }) => teamPortfolioId ?? []),
  };
}

/**
 * A join is seen by whoever sees its game. A trade tells of a holding, so outside the open game it is
 * seen by the trader, the hosts and, where the game shows holdings, its players. A team's members see
 * all of its trades, even those of one who shares none.
 */
export async function activityVisibleTo(
  caller: Caller,
  reach: Reach,
): Promise<Prisma.ActivityWhereInput> {
  const { played, hosted, showing, teamPortfolios } = await gamesOf(caller);
  const ofTeams = teamPortfolios.length > 0 ? [{ portfolioId: { in: teamPortfolios } }] : [];
  const current = [
    { OR: [{ transactionId: null }, { user: { shareTrades: true } }, ...ofTeams] },
    // A player who was removed takes their items along.
    { OR: [{ gameId: OPEN_GAME_ID }, { portfolio: { closedAt: null } }] },
  ];
  if (reach === "ANY_GAME" && isAdmin(caller)) return { AND: current };
  const common = openTo(caller).map((game) => ({ game }));
  const joins = { transactionId: null, OR: [{ gameId: { in: played } }, ...common] };
  return {
    AND: current,
    OR: [{ userId: caller.id }, { gameId: { in: [...hosted, ...showing] } }, joins, ...ofTeams],
  };
}

export function activityNotFound(): ApiError {
  return new ApiError(404, "activity.not.found");
}

/** By its own id, or by its transaction's. */
export function namedBy(id: string): Prisma.ActivityWhereInput {
  return { OR: [{ id }, { transactionId: id }] };
}

export async function getVisibleActivity(
  caller: Caller,
  id: string,
): Promise<{ id: string; gameId: string }> {
  const activity = await db().activity.findFirst({
    where: {
      AND: [namedBy(id), await activityVisibleTo(caller, "ANY_GAME")],
    },
    select: { id: true, gameId: true },
  });
  if (!activity) throw activityNotFound();
  return activity;
}
