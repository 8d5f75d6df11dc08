import { db, inTransaction } from "@/lib/server/1-runtime/database/database";
import type { Dataset } from "@/lib/server/1-runtime/generated/client";
import type { Caller } from "@/lib/server/2-callers/caller";
import { publishDataset } from "./datasets";

// For the command line. Whoever can reach the database needs no sign-in, and acts as the owner.

/** The named user or, without a name, the first admin who is not disabled. */
export async function findOwner(name: string | null): Promise<Caller | null> {
  const user = await db().user.findFirst({
    where: name === null ? { role: "ADMIN", disabled: false } : { lowerId: name.toLowerCase() },
    orderBy: { createdAt: "asc" },
    select: { id: true, role: true, pupil: true },
  });
  return user && { ...user, language: "EN", tokenHash: "" };
}

export function findDatasetsCalled(nameOrId: string, ownerId?: string): Promise<Dataset[]> {
  return db().dataset.findMany({
    where: { ownerId, temporary: false, OR: [{ id: nameOrId }, { name: nameOrId }] },
    orderBy: { id: "asc" },
  });
}

export function publishAsOperator({ id }: Dataset): Promise<void> {
  return inTransaction((tx) => publishDataset(tx, id, null));
}
