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

function selectIn(gameId: string) {
  const portfolios = { where: { gameId, closedAt: null }, select: { id: true } };
  return {
    userId: true,
    teamId: true,
    joinedAt: true,
    team: { select: { name: true, portfolios } },
    user: { select: { fullName: true, pupil: true, portfolios, sections: { where: { gameId } } } },
  } satisfies Prisma.MembershipSelect;
}
type Row = Prisma.MembershipGetPayload<{ select: ReturnType<typeof selectIn> }>;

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
  const { userId, teamId } = row;
  const [portfolio = null] = (row.team ?? row.user).portfolios;
  const params = { id: game.id, userId };
  const self = hrefOf(getMemberContract, params);
  const role = roleIn(game, userId);
  const removable =
    mayCall(caller, removeMemberContract) && !game.ended && mayRemove(caller, game, userId);
  return {
    gameId: game.id,
    userId,
    fullName: row.user.fullName,
    portfolioId: portfolio?.id ?? "",
    teamId,
    teamName: row.team?.name ?? null,
    section: row.user.sections[0]?.section ?? null,
    role,
    pupil: row.user.pupil,
    joinDate: momentText(row.joinedAt.getTime()),
    links: linksOf(self, {
      game: hrefOf(getGameContract, { id: game.id }),
      portfolio: portfolio && hrefOf(getPortfolioContract, portfolio),
      cash:
        portfolio &&
        mayCall(caller, adjustCashContract) &&
        !game.ended &&
        mayHost(caller, game) &&
        hrefOf(adjustCashContract, params),
      reset: portfolio && removable && hrefOf(resetMemberContract, params),
      remove: removable && self,
      stopPlaying:
        removable &&
        role !== "PLAYER" &&
        hrefOf(removeMemberContract, params, { keepHosting: "true" }),
      section: mayCall(caller, changeMemberContract) && mayHost(caller, game) && self,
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
  const row = await tx.membership.findFirst({
    where: { gameId, leftAt: null, user },
    select: selectIn(gameId),
  });
  if (!row) throw new ApiError(404, "game.member.not.found");
  return toMemberResource(caller, game, row);
}

export async function listMembers(
  caller: Caller,
  gameId: string,
  query: MemberQuery,
): Promise<Slice<MemberResource>> {
  const game = await getHostedGame(caller, gameId);
  const where = { gameId, leftAt: null };
  const { field, direction } = query.sort;
  const orders = {
    userId: { user: { lowerId: direction } },
    fullName: { user: { fullName: direction } },
    joinDate: { joinedAt: direction },
  };
  const [rows, total] = await Promise.all([
    db().membership.findMany({
      where,
      select: selectIn(gameId),
      orderBy: [orders[field], { sequence: direction }],
      ...rowsOfPage(query),
    }),
    db().membership.count({ where }),
  ]);
  return { items: rows.map((row) => toMemberResource(caller, game, row)), total };
}
