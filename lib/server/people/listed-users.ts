import type { Relation } from "@/lib/contract/users";
import { isAdmin, type Caller } from "../accounts/caller";
import { usersVisibleTo } from "../accounts/visible-users";
import type { Prisma } from "../runtime/generated/client";

/** Whom the caller can find, follow and count. Only admins find a disabled account. */
export function usersListedTo(caller: Caller): Prisma.UserWhereInput {
  return { AND: [usersVisibleTo(caller), isAdmin(caller) ? {} : { disabled: false }] };
}

/** The people whom a user follows, or who follow them. */
export function relatedTo(userId: string, relation: Relation): Prisma.UserWhereInput {
  return relation === "FOLLOWING"
    ? { followers: { some: { followerId: userId } } }
    : { following: { some: { followedId: userId } } };
}
