import type { Db } from "@/lib/server/1-runtime/database/database";

/** Until `tx` ends nothing else is added to the user's watchlists or alerts, so a count holds. */
export async function lockListsOf(tx: Db, userId: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM "User" WHERE id = ${userId} FOR NO KEY UPDATE`;
}
