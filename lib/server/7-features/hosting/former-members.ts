import type {
  FormerMemberQuery,
  FormerMemberResource,
  MemberResource,
} from "@/lib/contract/members";
import { momentText } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db } from "@/lib/server/1-runtime/database/database";
import { namesCaller, type Caller } from "@/lib/server/2-callers/caller";
import { getHostedGame } from "@/lib/server/3-games/game-access";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import { addPlayer, isClassGame } from "./join-game";
import { getMember } from "./member-resource";

export async function listFormerMembers(
  caller: Caller,
  gameId: string,
  query: FormerMemberQuery,
): Promise<Slice<FormerMemberResource>> {
  await getHostedGame(caller, gameId);
  const where = { gameId, leftAt: { not: null } };
  const [rows, total] = await Promise.all([
    db().membership.findMany({
      where,
      orderBy: { user: { lowerId: query.sort.direction } },
      select: { userId: true, leftAt: true, user: { select: { fullName: true } } },
      ...rowsOfPage(query),
    }),
    db().membership.count({ where }),
  ]);
  const items = rows.flatMap(({ userId, leftAt, user: { fullName } }) =>
    leftAt ? { gameId, userId, fullName, leaveDate: momentText(leftAt.getTime()) } : [],
  );
  return { items, total };
}

/** The closed portfolio stays closed: they start again as a latecomer would, also where none may join. */
export async function readmit(
  caller: Caller,
  gameId: string,
  sentId: string,
): Promise<MemberResource> {
  await getHostedGame(caller, gameId);
  const user = { lowerId: (namesCaller(caller, sentId) ? caller.id : sentId).toLowerCase() };
  await withLockedGame(gameId, async (tx, game) => {
    const last = await tx.membership.findFirst({
      where: { gameId, user },
      select: { userId: true, leftAt: true, user: { select: { pupil: true } } },
    });
    if (!last) throw new ApiError(404, "game.member.not.found");
    if (last.leftAt === null) throw new ApiError(409, "game.member.plays");
    if (last.user.pupil && !(await isClassGame(tx, game)))
      throw new ApiError(403, "game.pupil.class.only");
    await addPlayer(tx, game, last.userId);
  });
  return getMember(caller, gameId, sentId);
}
