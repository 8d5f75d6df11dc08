import type { Language } from "@/lib/contract/language";
import type { Role, SignUp } from "@/lib/contract/users";
import { inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import { joinOpenGame } from "@/lib/server/5-trading/open-game";
import { joinLandingGame } from "../hosting/join-game";
import { withAccountDetails, type Account } from "./account";
import { hashPassword } from "./passwords";
import { refusingTaken } from "./taken";

interface Admission {
  role: Role;
  /** Used where the form names none. */
  language: Language;
  /** Runs first in the same transaction, and may refuse. */
  precondition?: (tx: Db) => Promise<void>;
  /** Runs once the user exists, in the same transaction, and may refuse. */
  completion?: (tx: Db) => Promise<void>;
}

/** The account and its open-game portfolio come to be together, or not at all. */
export async function signUp(
  form: Omit<SignUp, "email" | "password"> & { email: string | null; password: string | null },
  admission: Admission,
): Promise<Account> {
  const { id, email, fullName, language = admission.language, currency = "USD" } = form;
  const passwordHash = form.password === null ? null : await hashPassword(form.password);
  return refusingTaken(form, () =>
    inTransaction(async (tx) => {
      await admission.precondition?.(tx);
      await tx.user.create({
        data: {
          id,
          lowerId: id.toLowerCase(),
          email,
          lowerEmail: email?.toLowerCase(),
          fullName,
          passwordHash,
          language,
          currency,
          role: admission.role,
        },
      });
      await admission.completion?.(tx);
      await joinOpenGame(tx, { id, currency });
      await joinLandingGame(tx, id);
      return tx.user.findUniqueOrThrow({ where: { id }, include: withAccountDetails });
    }),
  );
}
