import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { isAdmin, type Caller } from "@/lib/server/2-callers/caller";
import { getAccount, type Account } from "../accounts/account";

/** A disabled account has no profile and takes no followers, except to an admin. */
export async function getListedAccount(caller: Caller, sentId: string): Promise<Account> {
  const account = await getAccount(caller, sentId);
  if (account.disabled && !isAdmin(caller)) throw new ApiError(404, "user.not.found");
  return account;
}
