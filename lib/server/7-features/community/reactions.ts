import {
  getActivityContract,
  type LikeResource,
  type ReactionQuery,
} from "@/lib/contract/activity";
import { hrefOf } from "@/lib/contract/route-contract";
import { getUserContract } from "@/lib/contract/users";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import type { Caller } from "@/lib/server/2-callers/caller";
import { activityVisibleTo, getVisibleActivity } from "./activity-access";
import { asAuthor, authorFields, profileLinkOf } from "./author";

// What likes and comments have in common.

export const withAuthor = { user: asAuthor, activity: { select: { gameId: true } } } as const;
type Reaction = Prisma.LikeGetPayload<{ include: typeof withAuthor }>;
type ReactionWhere = Pick<
  Prisma.LikeWhereInput & Prisma.CommentWhereInput,
  "activityId" | "userId" | "activity"
>;

export function reactionFields(
  reaction: Reaction,
  caller: Caller,
  self: string,
  mayDelete: boolean,
): LikeResource {
  const { id, activityId, userId } = reaction;
  return {
    id,
    targetActionId: activityId,
    ...authorFields(reaction.user),
    date: reaction.createdAt.toISOString(),
    links: linksOf(self, {
      target: hrefOf(getActivityContract, { id: activityId }),
      user: hrefOf(getUserContract, { id: userId }),
      profile: profileLinkOf(reaction.user, caller),
      delete: mayDelete && self,
    }),
  };
}

/** One's own stay within reach after their item has gone from view, so that they can be taken back. */
export async function reactionsVisibleTo(caller: Caller): Promise<{ OR: ReactionWhere[] }> {
  return { OR: [{ userId: caller.id }, { activity: await activityVisibleTo(caller, "ANY_GAME") }] };
}

export async function reactionsListed(
  caller: Caller,
  { targetActionId }: ReactionQuery,
): Promise<ReactionWhere> {
  if (targetActionId === undefined) return { userId: caller.id };
  return { activityId: (await getVisibleActivity(caller, targetActionId)).id };
}

export function reactionOrder({
  sort,
}: ReactionQuery): { createdAt?: "asc" | "desc"; id?: "asc" | "desc" }[] {
  return [{ createdAt: sort.direction }, { id: sort.direction }];
}
