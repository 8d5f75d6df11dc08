import type { Db } from "@/lib/server/1-runtime/database/database";
import { revokeTokens } from "./tokens";

/**
 * Removes the ways in that whoever knew the old password could have added: tokens, and a link to
 * the identity provider. The link that the account was made with is its owner's, and stays.
 */
export async function revokeCredentials(tx: Db, userId: string): Promise<void> {
  await revokeTokens(tx, userId);
  await tx.$executeRaw`
    DELETE FROM "Identity" i USING "User" u
    WHERE u.id = ${userId} AND i."userId" = u.id AND i."createdAt" <> u."createdAt"`;
}
