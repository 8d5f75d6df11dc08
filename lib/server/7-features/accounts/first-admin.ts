import { randomBytes } from "node:crypto";
import type { Language } from "@/lib/contract/language";
import { passwordSchema, usernameSchema, type SignUp } from "@/lib/contract/users";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import { INSTALL_ROW_ID } from "@/lib/server/1-runtime/database/install";
import { settings, SettingsError } from "@/lib/server/1-runtime/process/settings";
import type { Account } from "./account";
import { signUp } from "./sign-up";

async function hasAdmin(tx: Db = db()): Promise<boolean> {
  return (await tx.user.count({ where: { role: "ADMIN" } })) > 0;
}

/** The install's row is locked first, so of servers that start together only one gets through. */
async function claimFirstAdmin(tx: Db): Promise<void> {
  await tx.install.update({ where: { id: INSTALL_ROW_ID }, data: { setupToken: null } });
  if (await hasAdmin(tx)) throw new ApiError(409, "generic.conflict");
}

async function createAdminFromSettings(id: string, password: string): Promise<void> {
  if (!usernameSchema.safeParse(id).success) {
    throw new SettingsError(
      'ADMIN_USERNAME must be 3 to 30 letters, digits, "_" or "-", and no word such as "login".',
    );
  }
  if (!passwordSchema.safeParse(password).success) {
    throw new SettingsError("ADMIN_PASSWORD must be 8 to 200 characters long.");
  }
  try {
    await signUp(
      { id, password, email: null },
      { role: "ADMIN", language: "EN", precondition: claimFirstAdmin },
    );
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    // Another server may have made the admin just now. A player who has the name is not promoted.
    if (!(await hasAdmin()))
      throw new SettingsError(`ADMIN_USERNAME "${id}" is a player's name; choose another.`);
  }
}

/** Returns the token of the set-up link, or null once there is an admin. */
export async function prepareFirstAdmin(): Promise<string | null> {
  const { adminUsername, adminPassword } = settings();
  if (adminUsername && adminPassword && !(await hasAdmin())) {
    await createAdminFromSettings(adminUsername, adminPassword);
  }
  const where = { id: INSTALL_ROW_ID };
  if (await hasAdmin()) {
    await db().install.update({ where, data: { setupToken: null } });
    return null;
  }
  // A link printed by an earlier start, or by another server, keeps working.
  await db().install.updateMany({
    where: { setupToken: null },
    data: { setupToken: randomBytes(24).toString("base64url") },
  });
  return (await db().install.findUniqueOrThrow({ where })).setupToken;
}

export function createFirstAdmin(
  { token, ...form }: SignUp & { token: string },
  language: Language,
): Promise<Account> {
  return signUp(form, {
    role: "ADMIN",
    language,
    precondition: async (tx) => {
      const used = await tx.install.updateMany({
        where: { setupToken: token },
        data: { setupToken: null },
      });
      if (used.count === 0) throw new ApiError(403, "setup.link.invalid");
    },
  });
}

export async function isSetupToken(token: string): Promise<boolean> {
  return (await db().install.findUnique({ where: { id: INSTALL_ROW_ID } }))?.setupToken === token;
}
