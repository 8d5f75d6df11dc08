import { usernameSchema } from "@/lib/contract/users";
import { withDatabase } from "../postgres/with-database";
import { CommandError } from "../process/command-error";

/** Creates an admin, and prints the password. */
export function run([username = ""]: readonly string[]): Promise<void> {
  if (!usernameSchema.safeParse(username).success) {
    throw new CommandError(
      'A username is 3 to 30 letters, digits, "_" or "-", and no word such as "login".',
    );
  }
  return withDatabase(async () => {
    const recovery = await import("@/lib/server/7-features/accounts/operator-recovery");
    const taken = await recovery.findUserByName(username);
    if (taken) {
      throw new CommandError(
        `The user "${taken.id}" exists; choose another name, or use admin reset-password.`,
      );
    }
    const password = await recovery.createAdminAsOperator(username);
    console.log(`Created the admin ${username}.\nPassword: ${password}`);
  });
}
