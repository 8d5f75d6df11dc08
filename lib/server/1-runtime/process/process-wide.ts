/**
 * One value for every copy of a module. The launcher has its own copy of the log, and in development
 * Next.js loads the routes apart from the server, and again on each edit. Only what holds a
 * connection, or passes between the copies, needs this: a cache does not.
 */
export function processWide<T>(name: string, create: () => T): T {
  const key = Symbol.for(`paperstreet.${name}`);
  const shared = globalThis as Record<symbol, T | undefined>;
  return (shared[key] ??= create());
}
