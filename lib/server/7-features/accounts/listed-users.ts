import type { Relation } from "@/lib/contract/users";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { isAdmin, type Caller } from "@/lib/server/2-callers/caller";
import { usersVisibleTo } from "./visible-users";

/** Whom the caller can find, follow and count. Only admins find a disabled account. */
export function usersListedTo(caller: Caller): Prisma.UserWhereInput {
  return { AND: [usersVisibleTo(caller), isAdmin(caller) ? {} : { disabled: false }] };
}

/** Of an account that the caller can see: a disabled one has no profile, except to an admin. */
export function isListedTo(caller: Caller, { disabled }: { disabled: boolean }): boolean {
  return !disabled || isAdmin(caller);
}

/** The people whom a user follows, or who follow them. */
export function relatedTo(userId: string, relation: Relation): Prisma.UserWhereInput {
  return relation === "FOLLOWING"
    ? { followers: { some: { followerId: userId } } }
    : { following: { some: { followedId: userId } } };
}
