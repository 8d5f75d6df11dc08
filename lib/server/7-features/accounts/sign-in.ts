import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db } from "@/lib/server/1-runtime/database/database";
import { clientAddressOf } from "@/lib/server/1-runtime/requests/sender";
import { slowedGuess, type GuessCounter } from "@/lib/server/2-callers/guesses";
import { withAccountDetails, type Account } from "./account";
import { isPassword } from "./passwords";

/** Nothing is counted by address alone: a whole class shares one. */
const FREE_GUESSES_FROM_ONE_ADDRESS = 5;
const FREE_GUESSES_FROM_ANYWHERE = 30;

function countersOf(target: string, address: string): GuessCounter[] {
  return [
    { name: `sign-in from ${address} as ${target}`, freeGuesses: FREE_GUESSES_FROM_ONE_ADDRESS },
    { name: `sign-in as ${target}`, freeGuesses: FREE_GUESSES_FROM_ANYWHERE },
  ];
}

/**
 * An account's username and email share one allowance of guesses. Its wait is answered like a wrong
 * password: a 429 for one name after guesses at the other would tell whose email it is.
 */
async function guessQuietly(
  counters: GuessCounter[],
  password: string,
  passwordHash: string | null | undefined,
): Promise<boolean> {
  try {
    return await slowedGuess(counters, () => isPassword(password, passwordHash));
  } catch (error) {
    if (!(error instanceof ApiError) || error.status !== 429) throw error;
    // Takes as long as any other guess.
    await isPassword(password, undefined);
    return false;
  }
}

/** `id` is a username or the account's own email. No username holds an @. */
export async function signIn(
  { id, password }: { id: string; password: string },
  headers: Headers,
): Promise<Account> {
  const typed = id.toLowerCase();
  const isEmail = typed.includes("@");
  const where = isEmail ? { lowerEmail: typed } : { lowerId: typed };
  const account = await db().user.findUnique({ where, include: withAccountDetails });
  const address = clientAddressOf(headers);
  const passwordHash = account?.passwordHash;
  // A new password starts new counts, so a reset also ends the wait.
  const countersFor = (name: string): GuessCounter[] =>
    countersOf(`${name} ${passwordHash ?? ""}`, address);
  const right = await slowedGuess(countersFor(typed), () =>
    isEmail || account?.email
      ? guessQuietly(countersFor(`either name of ${account?.id ?? typed}`), password, passwordHash)
      : isPassword(password, passwordHash),
  );
  if (right && account) return account;
  const cause = isEmail ? ({ key: "particular.auth.email.wrong" } as const) : undefined;
  throw new ApiError(401, "auth.credentials.wrong", { cause });
}
