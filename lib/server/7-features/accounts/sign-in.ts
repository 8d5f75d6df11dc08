import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db } from "@/lib/server/1-runtime/database/database";
import { clientAddressOf } from "@/lib/server/1-runtime/requests/sender";
import { slowedGuess } from "@/lib/server/2-callers/guesses";
import { withAccountDetails, type Account } from "./account";
import { isPassword } from "./passwords";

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
