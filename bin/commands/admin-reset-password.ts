import { withDatabase } from "../postgres/with-database";
import { CommandError } from "../process/command-error";

/** Gives a user a new password, and prints it. */
export function run([username = ""]: readonly string[]): Promise<void> {
  return withDatabase(async () => {
    const recovery = await import("@/lib/server/7-features/accounts/operator-recovery");
    const user = await recovery.findUserByName(username);
    if (!user) throw new CommandError(`There is no user "${username}".`);
    if (user.disabled) {
      throw new CommandError(
        `The account "${user.id}" is disabled; an admin must enable it first.`,
      );
    }
    const password = await recovery.resetPasswordAsOperator(user.id);
    console.log(`${user.id} is signed out everywhere.\nPassword: ${password}`);
  });
}
