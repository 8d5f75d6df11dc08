import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getAccount, type Account } from "../accounts/account";
import { isListedTo } from "../accounts/listed-users";

/** A disabled account has no profile and takes no followers, except to an admin. */
export async function getListedAccount(caller: Caller, sentId: string): Promise<Account> {
  const account = await getAccount(caller, sentId);
  if (!isListedTo(caller, account)) throw new ApiError(404, "user.not.found");
  return account;
}
