import {
  commentContract,
  getActivityContract,
  likeContract,
  listCommentsContract,
  listLikesContract,
  unlikeContract,
  type ActivityQuery,
  type ActivityResource,
} from "@/lib/contract/activity";
import { getGameContract } from "@/lib/contract/games";
import { getStockContract } from "@/lib/contract/market";
import { hrefOf } from "@/lib/contract/route-contract";
import { getUserContract } from "@/lib/contract/users";
import { momentText } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { mayCall, namesCaller, type Caller } from "@/lib/server/2-callers/caller";
import { gameNameOf, hasSimulatedPrices } from "@/lib/server/3-games/game";
import { getVisibleGame } from "@/lib/server/3-games/game-access";
import { hrefInGame } from "@/lib/server/4-prices/market/market-links";
import { activityNotFound, activityVisibleTo, namedBy } from "./activity-access";
import { activityRows, type ActivityRow } from "./activity-rows";
import { authorFields, profileLinkOf } from "./author";

/** Counting a school's million trades for each page would cost more than the page. */
const MAX_COUNTED = 2_000;

const select = { id: true } as const;

function toActivityResource(row: ActivityRow, caller: Caller, t: Translator): ActivityResource {
  const { id, game, trade, likeCount, likeId, commentCount, cursor } = row;
  const gameId = game.id;
  const target = { targetActionId: id };
  return {
    id,
    kind: trade ? "TRADE" : "JOIN",
    ...authorFields(row.user),
    namesake: row.namesake,
    gameId,
    gameName: gameNameOf(game, t),
    source: game.feed,
    simulated: hasSimulatedPrices(game),
    type: trade?.type ?? null,
    ticker: trade?.ticker ?? null,
    quantity: trade?.quantity ?? null,
    price: trade?.price ?? null,
    priceCurrency: trade?.priceCurrency ?? null,
    strike: row.strike,
    marginCall: row.marginCall,
    callPayment: row.callPayment,
    date: momentText(row.timeMs),
    createdAt: new Date(row.createdMs).toISOString(),
    ...{ likeCount, likeId, commentCount, cursor },
    team: row.team,
    links: linksOf(hrefOf(getActivityContract, { id }), {
      user: hrefOf(getUserContract, { id: row.user.id }),
      profile: profileLinkOf(row.user, caller),
      game: hrefOf(getGameContract, { id: gameId }),
      stock: trade && hrefInGame(gameId, getStockContract, { id: trade.ticker }),
      likes: hrefOf(listLikesContract, {}, target),
      comments: hrefOf(listCommentsContract, {}, target),
      like: mayCall(caller, likeContract) && !likeId && hrefOf(likeContract, {}),
      unlike: mayCall(caller, unlikeContract) && likeId && hrefOf(unlikeContract, { id: likeId }),
      comment:
        mayCall(caller, commentContract) && game.allowComments && hrefOf(commentContract, {}),
    }),
  };
}

async function describe(
  items: { id: string }[],
  caller: Caller,
  t: Translator,
): Promise<ActivityResource[]> {
  return (await activityRows(items, caller)).map((row) => toActivityResource(row, caller, t));
}

function filtersOf(
  caller: Caller,
  { game, user, following, kind, before }: ActivityQuery,
): Prisma.ActivityWhereInput {
  return {
    gameId: game,
    transactionId: kind && (kind === "JOIN" ? null : { not: null }),
    sequence: { lt: before },
    user: {
      lowerId: user && (namesCaller(caller, user) ? caller.id : user).toLowerCase(),
      followers: following ? { some: { followerId: caller.id } } : undefined,
    },
  };
}

export async function listActivity(
  caller: Caller,
  query: ActivityQuery,
  t: Translator,
): Promise<Slice<ActivityResource>> {
  if (query.game) await getVisibleGame(caller, query.game);
  const visible = await activityVisibleTo(caller, query.game ? "ANY_GAME" : "OWN_GAMES");
  const where = { AND: [visible, filtersOf(caller, query)] };
  const orderBy = { sequence: query.sort.direction };
  const { skip, take } = rowsOfPage(query);
  const [rows, total] = await Promise.all([
    db().activity.findMany({ where, orderBy, select, skip, take }),
    db().activity.count({ where, orderBy, take: Math.max(MAX_COUNTED, skip + take + 1) }),
  ]);
  return { items: await describe(rows, caller, t), total };
}

/** Newest first. */
export async function findActivity(
  caller: Caller,
  wanted: Prisma.ActivityWhereInput,
  take: number,
  t: Translator,
): Promise<ActivityResource[]> {
  const where = { AND: [wanted, await activityVisibleTo(caller, "ANY_GAME")] };
  return describe(
    await db().activity.findMany({ where, take, select, orderBy: { sequence: "desc" } }),
    caller,
    t,
  );
}

export async function getActivity(
  caller: Caller,
  id: string,
  t: Translator,
): Promise<ActivityResource> {
  const [item] = await findActivity(caller, namedBy(id), 1, t);
  if (!item) throw activityNotFound();
  return item;
}
