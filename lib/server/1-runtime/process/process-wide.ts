/**
 * Next loads a module once for routes, once for pages and once for start-up, and again on each
 * edit in development. What holds a connection or a timer must exist once a process all the same.
 */
export function processWide<T>(name: string, create: () => T): T {
  const key = Symbol.for(`paperstreet.${name}`);
  const shared = globalThis as Record<symbol, T | undefined>;
  return (shared[key] ??= create());
}
