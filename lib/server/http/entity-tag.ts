import { hash } from "node:crypto";
import { inTransaction } from "../runtime/database";
import { inTurn } from "../runtime/in-turn";
import { ApiError } from "./api-error";

export function entityTagOf(content: string | Uint8Array): string {
  return `"${hash("sha256", content, "base64url").slice(0, 27)}"`;
}

/** A proxy that compresses marks our tags as weak, so that mark is ignored. */
export function listsTag(header: string | null, tag: string): boolean {
  const listed = header?.split(",").map((entry) => entry.trim().replace(/^W\//, "")) ?? [];
  return listed.includes(tag) || listed.includes("*");
}

/**
 * Writes only if the resource is still as the caller read it. Conditional writes are rare, so they
 * all take one lock; that makes the check and the write one step, on any number of servers.
 */
export function writeIfUnchanged<T>(
  ifMatch: string,
  readCurrent: () => Promise<unknown>,
  write: () => Promise<T>,
): Promise<T> {
  return inTurn("if-match", () =>
    inTransaction(async (tx) => {
      await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('if-match'))`;
      if (listsTag(ifMatch, entityTagOf(JSON.stringify(await readCurrent())))) return write();
      throw new ApiError(412, "generic.precondition.failed");
    }),
  );
}
