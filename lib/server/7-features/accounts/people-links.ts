import { listActivityContract } from "@/lib/contract/activity";
import { followContract, getProfileContract, unfollowContract } from "@/lib/contract/people";
import { hrefOf } from "@/lib/contract/route-contract";
import { mayCall, type Caller } from "@/lib/server/2-callers/caller";
import type { Account } from "./account";

/** Which of `follow` and `unfollow` is there tells whether the viewer follows the account. */
export function peopleLinks(account: Account, viewer?: Caller): Record<string, string | false> {
  const { id, disabled, followers = [] } = account;
  const isOther = viewer !== undefined && viewer.id !== id;
  const isFollowed = followers.length > 0;
  return {
    profile: hrefOf(getProfileContract, { id }),
    feed: hrefOf(listActivityContract, {}, { user: id }),
    follow:
      mayCall(viewer, followContract) &&
      isOther &&
      !isFollowed &&
      !disabled &&
      hrefOf(followContract, { id }),
    unfollow:
      mayCall(viewer, unfollowContract) &&
      isOther &&
      isFollowed &&
      hrefOf(unfollowContract, { id }),
  };
}
