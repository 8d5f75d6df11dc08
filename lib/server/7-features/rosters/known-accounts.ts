import type { RosterAccount } from "@/lib/contract/rosters";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { looksAfter, type Caller } from "@/lib/server/2-callers/caller";
import { hostedBy } from "@/lib/server/3-games/game-access";

const MAX_GAMES_SHOWN = 10;

/** All that a roster is matched by. Only `resource` may be shown to the caller. */
export interface KnownAccount extends Omit<RosterAccount, "games"> {
  schoolEmail: string | null;
  formerName: string | null;
  isColleagues: boolean;
  resource: RosterAccount;
}

export async function findKnownAccounts(
  caller: Caller,
  where: Prisma.UserWhereInput,
  gameId: string,
): Promise<KnownAccount[]> {
  const rows = await db().user.findMany({
    where,
    select: {
      id: true,
      fullName: true,
      listedName: true,
      formerName: true,
      schoolId: true,
      schoolEmail: true,
      pupil: true,
      createdById: true,
      memberships: {
        // Another teacher's private game does not exist for the caller.
        where: { leftAt: null, game: { OR: [{ id: gameId }, hostedBy(caller.id)] } },
        select: { game: { select: { id: true, name: true } } },
        orderBy: { game: { createdAt: "desc" } },
      },
    },
    orderBy: { lowerId: "asc" },
  });
  return rows.map((row) => {
    const { id, schoolId, schoolEmail, formerName } = row;
    const games = row.memberships.map(({ game }) => game);
    const plays = games.some((game) => game.id === gameId);
    const account = { id, plays, fullName: row.listedName ?? row.fullName ?? id };
    const isColleagues = !looksAfter(caller, row);
    const resource = {
      ...account,
      schoolId: isColleagues ? null : schoolId,
      games: games.slice(0, MAX_GAMES_SHOWN),
    };
    return { ...account, schoolId, schoolEmail, formerName, isColleagues, resource };
  });
}
