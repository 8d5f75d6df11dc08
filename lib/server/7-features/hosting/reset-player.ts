import type { MemberResource } from "@/lib/contract/members";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getHostedGame } from "@/lib/server/3-games/game-access";
import { closePortfolio } from "@/lib/server/5-trading/close-books";
import type { Remember } from "@/lib/server/5-trading/idempotency";
import { openPortfolio } from "@/lib/server/5-trading/open-portfolio";
import type { Portfolio } from "@/lib/server/5-trading/portfolio";
import { requireRoomForReset } from "@/lib/server/5-trading/portfolios";
import type { SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import { announce } from "./announcements";
import { withPlayer } from "./manage-members";
import { getMember, mayRemove } from "./member-resource";

/** Then a further reset is a second press, or two hosts with the same idea. */
async function isFreshStart(tx: Db, { id, resetCount, adjustedCash }: Portfolio): Promise<boolean> {
  if (resetCount === 0 || !adjustedCash.isZero()) return false;
  return (await tx.order.findFirst({ where: { portfolioId: id }, select: { id: true } })) === null;
}

async function startOver(tx: Db, caller: Caller, current: SettledPortfolio): Promise<void> {
  const { id, game, userId, team, memberIds, startingCash, resetCount, book } = current.portfolio;
  requireRoomForReset(current.portfolio);
  await closePortfolio(tx, current, "PORTFOLIO_RESET");
  const { currency } = book;
  const owner = team ? { teamId: team.id } : { userId };
  await openPortfolio(tx, game, { owner, currency, startingCash, resetCount: resetCount + 1 });
  for (const memberId of memberIds)
    await publish(tx, { topic: `user:${memberId}`, kind: "portfolio", id });
  const whose = team ? { teamId: team.id } : { playerId: userId };
  await announce(tx, game, caller, { kind: "PLAYER_RESET", ...whose, portfolioId: id });
}

export async function resetPlayer(
  caller: Caller,
  gameId: string,
  sentId: string,
  remember: Remember,
): Promise<MemberResource> {
  const game = await getHostedGame(caller, gameId);
  let member = await getMember(caller, gameId, sentId);
  await withPlayer(member, async (tx, current) => {
    if (!current.portfolio.memberIds.every((userId) => mayRemove(caller, game, userId)))
      throw new ApiError(403, "game.owner.required");
    if (!(await isFreshStart(tx, current.portfolio))) await startOver(tx, caller, current);
    member = await getMember(caller, gameId, sentId, tx);
    const record = remember(member);
    if (record) await tx.idempotencyKey.create({ data: record });
  });
  return member;
}
