import { ApiError } from "../http/api-error";
import { clientAddressOf } from "../http/sender";
import { db } from "../runtime/database";
import { slowedGuess } from "./guesses";
import { isPassword } from "./passwords";
import { withAccountDetails, type Account } from "./account";

/** Nothing is counted by address alone: a whole class shares one. */
const FREE_GUESSES_FROM_ONE_ADDRESS = 5;
const FREE_GUESSES_FROM_ANYWHERE = 30;

export async function signIn(
  { id, password }: { id: string; password: string },
  headers: Headers,
): Promise<Account> {
  const lowerId = id.toLowerCase();
  const account = await db().user.findUnique({ where: { lowerId }, include: withAccountDetails });
  const address = clientAddressOf(headers);
  // A new password starts new counts, so a reset also ends the wait.
  const target = `${lowerId} ${account?.passwordHash ?? ""}`;
  const right = await slowedGuess(
    [
      { name: `sign-in from ${address} as ${target}`, freeGuesses: FREE_GUESSES_FROM_ONE_ADDRESS },
      { name: `sign-in as ${target}`, freeGuesses: FREE_GUESSES_FROM_ANYWHERE },
    ],
    () => isPassword(password, account?.passwordHash),
  );
  if (!right || !account) throw new ApiError(401, "auth.credentials.wrong");
  return account;
}
