import { OPEN_GAME_ID } from "@/lib/contract/games";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { isAdmin, type Caller } from "@/lib/server/2-callers/caller";
import { hostedBy, playedBy } from "@/lib/server/3-games/game-access";

function sharingAGameWith(userId: string): Prisma.UserWhereInput[] {
  const game = {
    // No pupil is in it, and everybody else is.
    id: { not: OPEN_GAME_ID },
    OR: [playedBy(userId), hostedBy(userId)],
  };
  return [
    { memberships: { some: { leftAt: null, game } } },
    { hostedGames: { some: game } },
    { coHostedGames: { some: { game } } },
  ];
}

/** A pupil sees, and is seen by, only their teacher and the people in their games. Admins see all. */
export function usersVisibleTo(caller: Caller): Prisma.UserWhereInput {
  if (isAdmin(caller)) return {};
  const { id } = caller;
  const known = caller.pupil
    ? [{ id }, { pupils: { some: { id } } }]
    : [{ pupil: false }, { createdById: id }];
  return { OR: [...known, ...sharingAGameWith(id)] };
}
