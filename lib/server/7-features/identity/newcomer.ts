import type { IdentitySignUp, Newcomer } from "@/lib/contract/identity";
import type { Language } from "@/lib/contract/language";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Account } from "../accounts/account";
import { signInOptions } from "../accounts/sign-in-options";
import { signUp } from "../accounts/sign-up";
import { addLink } from "./link";
import type { Person } from "./person";
import { requireProvider } from "./provider";
import { sealedCookie } from "./sealed-cookie";

/** Holds a person from their return until they have chosen a username. */
export const newcomerCookie = sealedCookie<Person>("newcomer");

export async function admitsNewcomers(): Promise<boolean> {
  return requireProvider().membersOnly || (await signInOptions()).signUpOpen;
}

async function waitingPerson(headers: Headers): Promise<Person> {
  const { issuer } = requireProvider();
  const person = await newcomerCookie.open(headers);
  if (person?.issuer !== issuer) throw new ApiError(404, "identity.sign.up.expired");
  return person;
}

/** A taken address does not bar them: anyone can type another's address into an account here. */
async function detailsOf({ fullName, email, isEmailVerified }: Person): Promise<Newcomer> {
  const isTaken = email && (await db().user.count({ where: { lowerEmail: email.toLowerCase() } }));
  if (isTaken) return { fullName, email: null, takenEmail: email };
  return { fullName, email: isEmailVerified ? email : null, takenEmail: null };
}

export async function getNewcomer(headers: Headers): Promise<Newcomer> {
  return detailsOf(await waitingPerson(headers));
}

export async function signUpNewcomer(
  form: IdentitySignUp,
  headers: Headers,
  language: Language,
): Promise<Account> {
  const person = await waitingPerson(headers);
  if (!(await admitsNewcomers())) throw new ApiError(403, "identity.sign.up.closed");
  const { fullName, email } = await detailsOf(person);
  return signUp(
    { ...form, fullName, email, password: null },
    {
      role: "USER",
      language,
      completion: async (tx) => {
        // Being as old as the account, this link outlasts a new password.
        const { createdAt } = await tx.user.findUniqueOrThrow({ where: { id: form.id } });
        if (!(await addLink(tx, person, form.id, createdAt)))
          throw new ApiError(409, "identity.has.account");
      },
    },
  );
}
