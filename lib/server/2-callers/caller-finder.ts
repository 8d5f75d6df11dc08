import { hash } from "node:crypto";
import { batchLoader } from "@/lib/server/1-runtime/database/batch-loader";
import { run, type Statement } from "@/lib/server/1-runtime/database/database";

/** Finds a caller by their cookie or token, and marks it as used if that was last done a while ago. */
export function callerFinder<Found extends { tokenHash: string }>(
  find: Statement,
  markUsed: Statement,
): (token: string) => Promise<Omit<Found, "isStale"> | undefined> {
  const byHash = batchLoader(async (hashes) => {
    const rows = await run<Found & { isStale: boolean }>(find, [hashes]);
    const stale: string[] = [];
    const callers = rows.map(({ isStale, ...caller }) => {
      if (isStale) stale.push(caller.tokenHash);
      return [caller.tokenHash, caller] as const;
    });
    if (stale.length > 0) await run(markUsed, [stale]);
    return new Map(callers);
  });
  return (token) => byHash(hash("sha256", token));
}
