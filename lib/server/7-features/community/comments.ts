import {
  deleteCommentContract,
  getCommentContract,
  type CommentResource,
  type ReactionQuery,
} from "@/lib/contract/activity";
import { hrefOf } from "@/lib/contract/route-contract";
import { DAY_MS, MINUTE_MS } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db, inTransaction } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { enforceRateLimit, type RateLimit } from "@/lib/server/1-runtime/limits/rate-limit";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import { recordAudit } from "@/lib/server/2-callers/audit";
import { isOwnerOrAdmin, mayCall, type Caller } from "@/lib/server/2-callers/caller";
import { announceActivity } from "@/lib/server/3-games/announce-activity";
import { getGame, getGames, type Game } from "@/lib/server/3-games/game";
import { mayHost } from "@/lib/server/3-games/game-access";
import { findNamesakes, hasNamesake } from "@/lib/server/3-games/namesakes";
import { getVisibleActivity } from "./activity-access";
import {
  reactionFields,
  reactionOrder,
  reactionsListed,
  reactionsVisibleTo,
  withAuthor as include,
} from "./reactions";

const LIMITS: RateLimit[] = [
  { name: "comments a minute", max: 10, windowMs: MINUTE_MS, refusal: "comment.flood" },
  { name: "comments a day", max: 500, windowMs: DAY_MS, refusal: "comment.flood.daily" },
];

type Row = Prisma.CommentGetPayload<{ include: typeof include }>;

function mayRemove(caller: Caller, { userId }: Row, game: Game | null): boolean {
  return isOwnerOrAdmin(caller, userId) || (game !== null && mayHost(caller, game));
}

function authorOf({ userId, activity }: Row): { userId: string; gameId: string } {
  return { userId, gameId: activity.gameId };
}

function toCommentResource(
  row: Row,
  caller: Caller,
  game: Game | null,
  namesake: boolean,
): CommentResource {
  const { links, ...fields } = reactionFields(
    row,
    caller,
    hrefOf(getCommentContract, row),
    mayCall(caller, deleteCommentContract) && mayRemove(caller, row, game),
  );
  return { ...fields, namesake, text: row.text, links };
}

async function describe(rows: readonly Row[], caller: Caller): Promise<CommentResource[]> {
  const games = await getGames([...new Set(rows.map(({ activity }) => activity.gameId))]);
  const isNamesake = await findNamesakes(rows.map(authorOf));
  return rows.map((row) => {
    const game = games.find(({ id }) => id === row.activity.gameId) ?? null;
    return toCommentResource(row, caller, game, isNamesake(authorOf(row)));
  });
}

async function getVisibleRow(caller: Caller, id: string): Promise<{ row: Row; game: Game }> {
  const row = await db().comment.findFirst({
    where: { id, ...(await reactionsVisibleTo(caller)) },
    include,
  });
  if (!row) throw new ApiError(404, "comment.not.found");
  return { row, game: await getGame(row.activity.gameId) };
}

export async function getComment(caller: Caller, id: string): Promise<CommentResource> {
  const { row, game } = await getVisibleRow(caller, id);
  return toCommentResource(row, caller, game, await hasNamesake(authorOf(row)));
}

export async function listComments(
  caller: Caller,
  query: ReactionQuery,
): Promise<Slice<CommentResource>> {
  const where = await reactionsListed(caller, query);
  const [rows, total] = await Promise.all([
    db().comment.findMany({ where, include, orderBy: reactionOrder(query), ...rowsOfPage(query) }),
    db().comment.count({ where }),
  ]);
  return { items: await describe(rows, caller), total };
}

/** Newest first. */
export async function findComments(
  caller: Caller,
  wanted: Prisma.CommentWhereInput,
  take: number,
): Promise<CommentResource[]> {
  const where = { AND: wanted, ...(await reactionsVisibleTo(caller)) };
  return describe(
    await db().comment.findMany({ where, take, include, orderBy: { id: "desc" } }),
    caller,
  );
}

/** Counts one comment, or one message to a team, against the caller's rate limits. */
export async function admitComment(caller: Caller, game: Game): Promise<void> {
  if (!game.allowComments) throw new ApiError(403, "comment.off");
  for (const limit of LIMITS) await enforceRateLimit(limit, caller.id);
}

export async function comment(
  caller: Caller,
  targetId: string,
  text: string,
): Promise<CommentResource> {
  const { id: activityId, gameId } = await getVisibleActivity(caller, targetId);
  const game = await getGame(gameId);
  await admitComment(caller, game);
  const row = await db().comment.create({
    data: { id: newId(), activityId, userId: caller.id, text },
    include,
  });
  await announceActivity(db(), game, activityId);
  return toCommentResource(row, caller, game, await hasNamesake(authorOf(row)));
}

export async function deleteComment(caller: Caller, id: string): Promise<void> {
  const { row, game } = await getVisibleRow(caller, id);
  if (!mayRemove(caller, row, game)) throw new ApiError(403, "comment.not.yours");
  await inTransaction(async (tx) => {
    const { count } = await tx.comment.deleteMany({ where: { id } });
    if (count > 0 && row.userId !== caller.id) {
      // Without its text, which is what had to go.
      const parties = { actorId: caller.id, subjectId: row.userId };
      await recordAudit(tx, { action: "COMMENT_REMOVED", ...parties });
    }
    await announceActivity(tx, game, row.activityId);
  });
}
