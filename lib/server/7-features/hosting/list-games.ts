import { OPEN_GAME_ID, type GameQuery, type GameResource } from "@/lib/contract/games";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { containing } from "@/lib/server/1-runtime/database/containing";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { isAdmin, type Caller } from "@/lib/server/2-callers/caller";
import { hostedBy, hostless, playedBy } from "@/lib/server/3-games/game-access";
import { describeVisible } from "./game-resource";

function inScope(caller: Caller, scope: GameQuery["scope"]): Prisma.GameWhereInput {
  if (scope === "ALL") {
    if (!isAdmin(caller)) throw new ApiError(403, "auth.admin.required");
    return { id: { not: OPEN_GAME_ID }, practice: false };
  }
  if (scope === "PUBLIC") return { OR: caller.pupil ? [] : [{ public: true, ended: false }] };
  const landing = caller.pupil ? [] : [{ landing: true }];
  return { OR: [playedBy(caller.id), hostedBy(caller.id), ...landing] };
}

function filtersOf({ q, hostless: wanted }: GameQuery): Prisma.GameWhereInput[] {
  const text = q ? ({ ...containing(q), mode: "insensitive" } as const) : null;
  return [
    text ? { OR: [{ name: text }, { hostId: text }] } : {},
    wanted === undefined ? {} : wanted ? hostless() : { NOT: hostless() },
  ];
}

export async function listGames(
  caller: Caller,
  query: GameQuery,
  t: Translator,
): Promise<Slice<GameResource>> {
  const where = { AND: [inScope(caller, query.scope), ...filtersOf(query)] };
  const orderBy = [{ [query.sort.field]: query.sort.direction }, { id: query.sort.direction }];
  const [rows, total] = await Promise.all([
    db().game.findMany({ where, orderBy, select: { id: true }, ...rowsOfPage(query) }),
    db().game.count({ where }),
  ]);
  return {
    items: await describeVisible(
      caller,
      rows.map(({ id }) => id),
      t,
    ),
    total,
  };
}

/** Without `ids`, those of the caller's two lists. */
export async function findGames(
  caller: Caller,
  ids: readonly string[] | undefined,
  take: number,
  t: Translator,
): Promise<GameResource[]> {
  if (ids) return describeVisible(caller, ids, t);
  const where = { OR: [inScope(caller, "MINE"), inScope(caller, "PUBLIC")] };
  const rows = await db().game.findMany({
    where,
    take,
    orderBy: { createdAt: "desc" },
    select: { id: true },
  });
  return describeVisible(
    caller,
    rows.map(({ id }) => id),
    t,
  );
}
