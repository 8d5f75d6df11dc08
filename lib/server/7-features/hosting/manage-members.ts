import type { CashAdjustment, MemberChanges, MemberResource } from "@/lib/contract/members";
import { deposit } from "@/lib/domain/ledger/book";
import { equityOf } from "@/lib/domain/ledger/valuation";
import { rebased } from "@/lib/domain/life/life";
import { Decimal } from "@/lib/domain/money/decimal";
import { spareCash } from "@/lib/domain/trading/reservations";
import { closePortfolio } from "@/lib/server/5-trading/close-books";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { type Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getHostedGame, getOwnedGame } from "@/lib/server/3-games/game-access";
import { gameTimeMs, isOver } from "@/lib/server/3-games/game-clock";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import { requireWholeMinorUnits } from "@/lib/server/3-games/minor-units";
import { settled, type SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import { commitLocked } from "@/lib/server/5-trading/commit";
import type { Remember } from "@/lib/server/5-trading/idempotency";
import { lockPortfolio } from "@/lib/server/5-trading/load-portfolio";
import { heldBy } from "@/lib/server/5-trading/portfolio-access";
import { storeReturnBase } from "@/lib/server/5-trading/return-bases";
import { viewMarketNow } from "@/lib/server/5-trading/view-market";
import { storeSections } from "../sections/store-sections";
import { leaveTeamsForGood } from "../teams/team-members";
import { setCoHost } from "./hosts";
import { getMember, mayRemove } from "./member-resource";

const MAX_ADJUSTMENTS = 200;

/** Works on a player's settled portfolio, or their team's, while neither it nor the game's clock can move. */
export function withPlayer(
  { gameId, userId }: MemberResource,
  work: (tx: Db, current: SettledPortfolio) => Promise<void>,
): Promise<void> {
  return withLockedGame(gameId, async (tx, game) => {
    if (isOver(game)) throw new ApiError(409, "game.ended");
    // Looked up under the lock, since a reset may have replaced it.
    const present = await tx.portfolio.findFirst({
      where: { ...heldBy(userId), gameId, closedAt: null },
      select: { id: true },
    });
    const portfolio = present && (await lockPortfolio(tx, present.id));
    if (!portfolio && game.teamSize !== null) throw new ApiError(409, "team.none");
    if (!portfolio) throw new ApiError(404, "game.member.not.found");
    await work(tx, await settled(portfolio));
    await publish(tx, { topic: `game:${gameId}`, kind: "game" });
  });
}

/** Any host sets a section, but only the first one a role. */
export async function changeMember(
  caller: Caller,
  gameId: string,
  sentId: string,
  { role, section }: MemberChanges,
): Promise<MemberResource> {
  await (role ? getOwnedGame : getHostedGame)(caller, gameId);
  const { userId, role: present } = await getMember(caller, gameId, sentId);
  if (role && (role === "HOST") !== (present === "HOST"))
    throw new ApiError(409, "game.host.stays");
  await withLockedGame(gameId, async (tx, game) => {
    if (role && role !== "HOST") await setCoHost(tx, game, userId, role === "CO_HOST");
    if (section !== undefined) await storeSections(tx, gameId, [{ id: userId, section }]);
  });
  return getMember(caller, gameId, userId);
}

/** Their own portfolio is closed and its ledger kept; a team plays on. The first host always goes on hosting. */
export async function removePlayer(
  caller: Caller,
  gameId: string,
  sentId: string,
  keepHosting?: boolean,
): Promise<void> {
  const game = await getHostedGame(caller, gameId);
  const member = await getMember(caller, gameId, sentId);
  const { userId } = member;
  if (!mayRemove(caller, game, userId)) throw new ApiError(403, "game.owner.required");
  async function unseat(tx: Db, atMs: number): Promise<void> {
    const where = { gameId, userId };
    await tx.membership.updateMany({
      where: { ...where, leftAt: null },
      data: { leftAt: new Date(atMs) },
    });
    if (!(keepHosting ?? userId === caller.id)) await tx.coHost.deleteMany({ where });
  }
  if (game.teamSize === null) {
    return withPlayer(member, async (tx, current) => {
      await closePortfolio(tx, current, "PLAYER_REMOVED");
      await unseat(tx, current.feed.nowMs);
    });
  }
  await withLockedGame(gameId, async (tx, locked) => {
    if (isOver(locked)) throw new ApiError(409, "game.ended");
    await leaveTeamsForGood(tx, locked, userId);
    await unseat(tx, gameTimeMs(locked));
  });
}

/** A return is a ratio of equities, so there must be some both before and after. */
async function requireRoomFor(
  { portfolio: { book }, feed }: SettledPortfolio,
  change: Decimal,
): Promise<void> {
  // This is how a bust player starts again, or a saver gets out of debt: see `baseAfterDeposit`.
  if ((book.rules.allowMargin || book.life) && change.gt(0)) return;
  const { market } = await viewMarketNow(feed, [...book.positions.keys()], book.currency);
  const free = spareCash(book, market, feed.nowMs);
  if (change.neg().gt(free)) {
    const available = { money: free.toString(), currency: book.currency };
    throw new ApiError(422, "game.cash.insufficient", { values: { available } });
  }
  const equity = equityOf(book, market, feed.nowMs);
  if (equity.lte(0) || equity.plus(change).lte(0)) throw new ApiError(422, "game.cash.no.equity");
}

export async function adjustCash(
  caller: Caller,
  gameId: string,
  sentId: string,
  { type, amount, reason }: CashAdjustment,
  remember: Remember,
): Promise<MemberResource> {
  await getHostedGame(caller, gameId);
  const member = await getMember(caller, gameId, sentId);
  await withPlayer(member, async (tx, current) => {
    const { portfolio, feed } = current;
    requireWholeMinorUnits(portfolio.book.currency, { amount });
    const deposits = await tx.posting.count({
      where: { portfolioId: portfolio.id, kind: "DEPOSIT" },
    });
    if (deposits > MAX_ADJUSTMENTS)
      throw new ApiError(409, "game.cash.too.often", { values: { max: MAX_ADJUSTMENTS } });
    const change = new Decimal(amount).times(type === "ADD" ? 1 : -1);
    await requireRoomFor(current, change);
    const { book } = portfolio;
    if (book.life && book.rules.life) {
      const { market } = await viewMarketNow(feed, [...book.positions.keys()], book.currency);
      book.life = rebased(book.rules.life, book.life, equityOf(book, market, feed.nowMs), change);
    }
    deposit(book, change, `adjustment:${newId()}`, feed.nowMs, reason ? { reason } : {});
    await commitLocked(tx, [portfolio]);
    await storeReturnBase(tx, current);
    const record = remember(member);
    if (record) await tx.idempotencyKey.create({ data: record });
  });
  return member;
}
