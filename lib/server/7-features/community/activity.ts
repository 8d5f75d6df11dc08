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
import { asAuthor, authorFields } from "./author";

/** Counting a school's million trades for each page would cost more than the page. */
const MAX_COUNTED = 2_000;

const include = {
  user: asAuthor,
  game: {
    select: {
      id: true,
      name: true,
      feed: true,
      allowComments: true,
      dataset: { select: { generated: true } },
    },
  },
  portfolio: { select: { openedAt: true } },
  transaction: {
    select: {
      type: true,
      ticker: true,
      quantity: true,
      price: true,
      priceCurrency: true,
      date: true,
    },
  },
} satisfies Prisma.ActivityInclude;
type Row = Prisma.ActivityGetPayload<{ include: typeof include }>;
type Reactions = Pick<ActivityResource, "likeCount" | "likeId" | "commentCount">;

async function reactionsTo(ids: string[], caller: Caller): Promise<(id: string) => Reactions> {
  const where = { activityId: { in: ids } };
  const [likes, comments, own] = await Promise.all([
    db().like.groupBy({ by: "activityId", where, _count: true }),
    db().comment.groupBy({ by: "activityId", where, _count: true }),
    db().like.findMany({ where: { ...where, userId: caller.id } }),
  ]);
  return (id) => {
    const isOfIt = ({ activityId }: { activityId: string }): boolean => activityId === id;
    return {
      likeCount: likes.find(isOfIt)?._count ?? 0,
      likeId: own.find(isOfIt)?.id ?? null,
      commentCount: comments.find(isOfIt)?._count ?? 0,
    };
  };
}

function toActivityResource(
  row: Row,
  reactions: Reactions,
  caller: Caller,
  t: Translator,
): ActivityResource {
  const { id, gameId, game, transaction: trade } = row;
  const { likeId } = reactions;
  const target = { targetActionId: id };
  return {
    id,
    kind: trade ? "TRADE" : "JOIN",
    ...authorFields(row.user),
    gameId,
    gameName: gameNameOf(game, t),
    source: game.feed,
    simulated: hasSimulatedPrices(game),
    type: trade?.type ?? null,
    ticker: trade?.ticker ?? null,
    quantity: trade?.quantity.toFixed() ?? null,
    price: trade?.price.toFixed() ?? null,
    priceCurrency: trade?.priceCurrency ?? null,
    date: momentText((trade?.date ?? row.portfolio.openedAt).getTime()),
    createdAt: row.createdAt.toISOString(),
    ...reactions,
    cursor: String(row.sequence),
    links: linksOf(hrefOf(getActivityContract, { id }), {
      user: hrefOf(getUserContract, { id: row.userId }),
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

async function describe(rows: Row[], caller: Caller, t: Translator): Promise<ActivityResource[]> {
  const reactionsOf = await reactionsTo(
    rows.map(({ id }) => id),
    caller,
  );
  return rows.map((row) => toActivityResource(row, reactionsOf(row.id), caller, t));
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
    db().activity.findMany({ where, orderBy, include, skip, take }),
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
    await db().activity.findMany({ where, take, include, orderBy: { sequence: "desc" } }),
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
