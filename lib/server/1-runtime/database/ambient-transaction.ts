import { AsyncLocalStorage } from "node:async_hooks";
import type { Prisma } from "../generated/client";

/** `tx` is cleared at the end, since a timer that was set within the scope may outlive it. */
interface Scope {
  tx?: Prisma.TransactionClient;
}

const scopes = new AsyncLocalStorage<Scope>();

/** The transaction that all database work of this call must join, if there is one. */
export function ambientTransaction(): Prisma.TransactionClient | undefined {
  return scopes.getStore()?.tx;
}

/** Lets services that know nothing of one another succeed or fail together. */
export async function withAmbientTransaction<T>(
  tx: Prisma.TransactionClient,
  work: () => Promise<T>,
): Promise<T> {
  const scope: Scope = { tx };
  try {
    return await scopes.run(scope, work);
  } finally {
    delete scope.tx;
  }
}

/** For work that other requests share, and that must stand even if the transaction is rolled back. */
export function outsideAmbientTransaction<T>(work: () => T): T {
  return ambientTransaction() ? scopes.run({}, work) : work();
}

/** The same object, whose methods run outside the ambient transaction. */
export function keptOutsideAmbientTransaction<T extends object>(subject: T): T {
  if (!ambientTransaction()) return subject;
  return new Proxy(subject, {
    get(target, name): unknown {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== "function") return member;
      return (...values: unknown[]): unknown =>
        outsideAmbientTransaction((): unknown => member.apply(target, values));
    },
  });
}
