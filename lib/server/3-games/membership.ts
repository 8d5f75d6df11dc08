import type { Db } from "@/lib/server/1-runtime/database/database";

/** Makes a user one of a game's players, anew if they were before. */
export async function seatMember(
  tx: Db,
  gameId: string,
  userId: string,
  joinedAt: Date,
): Promise<void> {
  await tx.membership.upsert({
    where: { userId_gameId: { userId, gameId } },
    create: { userId, gameId, joinedAt },
    update: { joinedAt, leftAt: null },
  });
}

/** Of a membership: the portfolio that its team plays. */
export const withTeamPortfolio = {
  team: { select: { portfolios: { where: { closedAt: null }, select: { id: true } } } },
} as const;
