import type { Query, QueryClient } from "@tanstack/react-query";

/** The queries that are being read again, and whether each owes one more read. */
const owed = new WeakMap<Query, boolean>();

async function rereadOne(client: QueryClient, query: Query): Promise<void> {
  const isUnderWay = owed.has(query);
  owed.set(query, true);
  if (isUnderWay) return;
  const filters = { queryKey: query.queryKey, exact: true, type: "active" } as const;
  while (owed.get(query)) {
    // A read that began earlier is let finish, but its answer may be from before the change.
    owed.set(query, query.state.fetchStatus === "fetching" && query.isActive());
    await client.refetchQueries(filters, { cancelRefetch: false });
  }
  owed.delete(query);
}

/**
 * Reads again those on screen, and the others when they next are. However fast the calls come, a
 * query has one request at a time and none is cancelled, so a slow one still shows answers.
 */
export function rereadWhere(client: QueryClient, predicate: (query: Query) => boolean): void {
  void client.invalidateQueries({ predicate, refetchType: "none" });
  for (const query of client.getQueryCache().findAll({ predicate, type: "active" })) {
    void rereadOne(client, query);
  }
}

/** Reads again the routes under a path. */
export function reread(client: QueryClient, pathPrefix = ""): void {
  rereadWhere(client, ({ queryKey }) => String(queryKey[0]).startsWith(pathPrefix));
}
