import { inTransaction } from "@/lib/server/1-runtime/database/database";
import type { Dataset } from "@/lib/server/1-runtime/generated/client";
import type { Caller } from "@/lib/server/2-callers/caller";
import { insertDataset } from "@/lib/server/4-prices/datasets/datasets";
import { findDatasetsCalled, findOwner } from "@/lib/server/4-prices/datasets/operator-import";
import { CommandError } from "../process/command-error";
import type { ImportRequest } from "./read-request";

export interface Target {
  dataset: Dataset;
  caller: Caller;
  isNew: boolean;
}

async function requireOwner(name: string | null): Promise<Caller> {
  const owner = await findOwner(name);
  if (owner) return owner;
  throw new CommandError(
    name === null
      ? "There is no admin to own the dataset; run admin create first, or add --owner."
      : `There is no user "${name}".`,
  );
}

/** Finds the dataset, or else creates it. */
export async function chooseDataset({ dataset: name, owner }: ImportRequest): Promise<Target> {
  const ownerId = owner === null ? undefined : (await requireOwner(owner)).id;
  const all = await findDatasetsCalled(name, ownerId);
  if (all.length > 1) {
    const listed = all.map((one) => `${one.id} (${one.ownerId ?? "no owner"})`).join(", ");
    throw new CommandError(`Several datasets are called "${name}"; name one by its id: ${listed}.`);
  }
  const [found] = all;
  const caller = await requireOwner(found ? found.ownerId : owner);
  const dataset = found ?? (await inTransaction((tx) => insertDataset(tx, caller.id, name)));
  return { dataset, caller, isNew: !found };
}
