import {
  getLikeContract,
  unlikeContract,
  type LikeResource,
  type ReactionQuery,
} from "@/lib/contract/activity";
import { hrefOf } from "@/lib/contract/route-contract";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db } from "@/lib/server/1-runtime/database/database";
import { isUniqueViolation } from "@/lib/server/1-runtime/database/database-errors";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { enforceRateLimit, type RateLimit } from "@/lib/server/1-runtime/limits/rate-limit";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import { mayCall, type Caller } from "@/lib/server/2-callers/caller";
import { announceActivity } from "@/lib/server/3-games/announce-activity";
import { getGame } from "@/lib/server/3-games/game";
import { getVisibleActivity } from "./activity-access";
import {
  reactionFields,
  reactionOrder,
  reactionsListed,
  reactionsVisibleTo,
  withAuthor as include,
} from "./reactions";

const LIKES: RateLimit = { name: "likes", max: 60, windowMs: MINUTE_MS, refusal: "like.flood" };

type Row = Prisma.LikeGetPayload<{ include: typeof include }>;

function toLikeResource(row: Row, caller: Caller): LikeResource {
  return reactionFields(
    row,
    caller,
    hrefOf(getLikeContract, row),
    row.userId === caller.id && mayCall(caller, unlikeContract),
  );
}

async function getVisibleRow(caller: Caller, id: string): Promise<Row> {
  const row = await db().like.findFirst({
    where: { id, ...(await reactionsVisibleTo(caller)) },
    include,
  });
  if (!row) throw new ApiError(404, "like.not.found");
  return row;
}

export async function getLike(caller: Caller, id: string): Promise<LikeResource> {
  return toLikeResource(await getVisibleRow(caller, id), caller);
}

export async function listLikes(
  caller: Caller,
  query: ReactionQuery,
): Promise<Slice<LikeResource>> {
  const where = await reactionsListed(caller, query);
  const [rows, total] = await Promise.all([
    db().like.findMany({ where, include, orderBy: reactionOrder(query), ...rowsOfPage(query) }),
    db().like.count({ where }),
  ]);
  return { items: rows.map((row) => toLikeResource(row, caller)), total };
}

/** Newest first. */
export async function findLikes(
  caller: Caller,
  wanted: Prisma.LikeWhereInput,
  take: number,
): Promise<LikeResource[]> {
  const where = { AND: wanted, ...(await reactionsVisibleTo(caller)) };
  const rows = await db().like.findMany({ where, take, include, orderBy: { id: "desc" } });
  return rows.map((row) => toLikeResource(row, caller));
}

export async function like(caller: Caller, targetId: string): Promise<LikeResource> {
  const { id: activityId, gameId } = await getVisibleActivity(caller, targetId);
  await enforceRateLimit(LIKES, caller.id);
  const row = await db()
    .like.create({ data: { id: newId(), activityId, userId: caller.id }, include })
    .catch((error: unknown) => {
      throw isUniqueViolation(error) ? new ApiError(409, "like.already") : error;
    });
  await announceActivity(db(), await getGame(gameId), activityId);
  return toLikeResource(row, caller);
}

export async function unlike(caller: Caller, id: string): Promise<void> {
  const { userId, activityId, activity } = await getVisibleRow(caller, id);
  if (userId !== caller.id) throw new ApiError(403, "like.not.yours");
  await db().like.deleteMany({ where: { id } });
  await announceActivity(db(), await getGame(activity.gameId), activityId);
}
