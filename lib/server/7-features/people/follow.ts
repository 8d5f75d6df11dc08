import { MAX_FOLLOWED } from "@/lib/contract/people";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db, inTransaction } from "@/lib/server/1-runtime/database/database";
import { enforceRateLimit, type RateLimit } from "@/lib/server/1-runtime/limits/rate-limit";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getAccount, type Account } from "../accounts/account";
import { relatedTo, usersListedTo } from "../accounts/listed-users";
import { getListedAccount } from "./listed-account";

const FOLLOWS: RateLimit = {
  name: "follow",
  max: 60,
  windowMs: MINUTE_MS,
  refusal: "follow.too.fast",
};

async function addFollow(caller: Caller, followedId: string): Promise<void> {
  await inTransaction(async (tx) => {
    // One at a time, so that racing follows cannot pass the limit together.
    await tx.$executeRaw`SELECT FROM "User" WHERE id = ${caller.id} FOR NO KEY UPDATE`;
    // Either account may have been deleted meanwhile.
    const added = await tx.$executeRaw`
      INSERT INTO "Follow" ("followerId", "followedId")
      SELECT follower.id, followed.id FROM "User" follower, "User" followed
      WHERE follower.id = ${caller.id} AND followed.id = ${followedId} FOR KEY SHARE
      ON CONFLICT DO NOTHING`;
    if (added === 0) return;
    // Those who have gone out of sight cannot be found to be unfollowed, so they take no room.
    const where = { AND: [usersListedTo(caller), relatedTo(caller.id, "FOLLOWING")] };
    if ((await tx.user.count({ where })) > MAX_FOLLOWED) {
      throw new ApiError(422, "follow.limit", { values: { max: MAX_FOLLOWED } });
    }
  });
}

export async function follow(caller: Caller, sentId: string): Promise<Account> {
  const account = await getListedAccount(caller, sentId);
  if (account.id === caller.id) throw new ApiError(422, "follow.self");
  if (account.followers?.length) return account;
  await enforceRateLimit(FOLLOWS, caller.id);
  await addFollow(caller, account.id);
  return getAccount(caller, account.id);
}

/** A follow can be ended even after the user has gone out of the caller's sight. */
export async function unfollow(caller: Caller, sentId: string): Promise<void> {
  const { count } = await db().follow.deleteMany({
    where: { followerId: caller.id, followed: { lowerId: sentId.toLowerCase() } },
  });
  if (count === 0) await getAccount(caller, sentId);
}
