import type { Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";

/** Once the transaction commits, each stream of the user looks its caller up again, or closes. */
export async function recheckAccess(tx: Db, userId: string): Promise<void> {
  await publish(tx, { topic: `user:${userId}`, kind: "access" });
}
