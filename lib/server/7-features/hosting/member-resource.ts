import { getGameContract } from "@/lib/contract/games";
import {
  adjustCashContract,
  changeMemberContract,
  getMemberContract,
  removeMemberContract,
  resetMemberContract,
  type MemberQuery,
  type MemberResource,
} from "@/lib/contract/members";
import { getPortfolioContract } from "@/lib/contract/portfolios";
import { hrefOf } from "@/lib/contract/route-contract";
import { momentText } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { mayCall, namesCaller, type Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { getHostedGame, getVisibleGame, mayHost, mayOwn } from "@/lib/server/3-games/game-access";

const select = {
  id: true,
  userId: true,
  openedAt: true,
  user: { select: { fullName: true, pupil: true } },
} satisfies Prisma.PortfolioSelect;
type Row = Prisma.PortfolioGetPayload<{ select: typeof select }>;

function roleIn(game: Game, userId: string): MemberResource["role"] {
  if (userId === game.hostId) return "HOST";
  return game.coHostIds.includes(userId) ? "CO_HOST" : "PLAYER";
}

/** A co-host may remove or reset players and themselves, but no other host. */
export function mayRemove(caller: Caller, game: Game, userId: string): boolean {
  if (!mayHost(caller, game)) return false;
  return mayOwn(caller, game) || userId === caller.id || roleIn(game, userId) === "PLAYER";
}

function toMemberResource(caller: Caller, game: Game, row: Row): MemberResource {
  const { userId } = row;
  const params = { id: game.id, userId };
  const self = hrefOf(getMemberContract, params);
  const role = roleIn(game, userId);
  const removable =
    mayCall(caller, removeMemberContract) && !game.ended && mayRemove(caller, game, userId);
  return {
    gameId: game.id,
    userId,
    fullName: row.user.fullName,
    portfolioId: row.id,
    role,
    pupil: row.user.pupil,
    joinDate: momentText(row.openedAt.getTime()),
    links: linksOf(self, {
      game: hrefOf(getGameContract, { id: game.id }),
      portfolio: hrefOf(getPortfolioContract, row),
      cash:
        mayCall(caller, adjustCashContract) &&
        !game.ended &&
        mayHost(caller, game) &&
        hrefOf(adjustCashContract, params),
      reset: removable && hrefOf(resetMemberContract, params),
      remove: removable && self,
      stopPlaying:
        removable &&
        role !== "PLAYER" &&
        hrefOf(removeMemberContract, params, { keepHosting: "true" }),
      promote:
        mayCall(caller, changeMemberContract) && role === "PLAYER" && mayOwn(caller, game) && self,
      demote:
        mayCall(caller, changeMemberContract) && role === "CO_HOST" && mayOwn(caller, game) && self,
    }),
  };
}

/** A player may read their own membership, and hosts anybody's. */
export async function getMember(
  caller: Caller,
  gameId: string,
  sentId: string,
  tx: Db = db(),
): Promise<MemberResource> {
  const own = namesCaller(caller, sentId);
  const game = await (own ? getVisibleGame : getHostedGame)(caller, gameId);
  const user = { lowerId: (own ? caller.id : sentId).toLowerCase() };
  const row = await tx.portfolio.findFirst({ where: { gameId, closedAt: null, user }, select });
  if (!row) throw new ApiError(404, "game.member.not.found");
  return toMemberResource(caller, game, row);
}

export async function listMembers(
  caller: Caller,
  gameId: string,
  query: MemberQuery,
): Promise<Slice<MemberResource>> {
  const game = await getHostedGame(caller, gameId);
  const where = { gameId, closedAt: null };
  const { field, direction } = query.sort;
  const orders = {
    userId: { user: { lowerId: direction } },
    fullName: { user: { fullName: direction } },
    joinDate: { openedAt: direction },
  };
  const [rows, total] = await Promise.all([
    db().portfolio.findMany({
      where,
      select,
      orderBy: [orders[field], { id: direction }],
      ...rowsOfPage(query),
    }),
    db().portfolio.count({ where }),
  ]);
  return { items: rows.map((row) => toMemberResource(caller, game, row)), total };
}
