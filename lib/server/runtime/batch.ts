import { AsyncLocalStorage } from "node:async_hooks";
import type { Prisma } from "./generated/client";
import { processWide } from "./process-wide";

/** `tx` is cleared at the end, since a timer that was set within a batch may outlive it. */
interface Batch {
  tx?: Prisma.TransactionClient;
}

const batches = processWide("batches", () => new AsyncLocalStorage<Batch>());

/** The transaction that all database work of this call must join, if there is one. */
export function batchTransaction(): Prisma.TransactionClient | undefined {
  return batches.getStore()?.tx;
}

/** Lets services that know nothing of one another succeed or fail together. */
export async function inBatch<T>(tx: Prisma.TransactionClient, work: () => Promise<T>): Promise<T> {
  const batch: Batch = { tx };
  try {
    return await batches.run(batch, work);
  } finally {
    delete batch.tx;
  }
}

/** For work that other requests share, and that must stand whatever becomes of the batch. */
export function outsideBatch<T>(work: () => T): T {
  return batchTransaction() ? batches.run({}, work) : work();
}

/** The same object, whose methods run outside the batch. */
export function keptOutsideBatch<T extends object>(subject: T): T {
  if (!batchTransaction()) return subject;
  return new Proxy(subject, {
    get(target, name): unknown {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== "function") return member;
      return (...values: unknown[]): unknown =>
        outsideBatch((): unknown => member.apply(target, values));
    },
  });
}
