import { getAccount, type Account } from "../accounts/account";
import { isAdmin, type Caller } from "../accounts/caller";
import { ApiError } from "../http/api-error";

/** A disabled account has no profile and takes no followers, except to an admin. */
export async function getListedAccount(caller: Caller, sentId: string): Promise<Account> {
  const account = await getAccount(caller, sentId);
  if (account.disabled && !isAdmin(caller)) throw new ApiError(404, "user.not.found");
  return account;
}
