import { AsyncLocalStorage } from "node:async_hooks";
import { hash } from "node:crypto";
import type { RouteContract } from "@/lib/contract/route-contract";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { withMutex } from "@/lib/server/1-runtime/concurrency/mutex";
import { inTransaction } from "@/lib/server/1-runtime/database/database";

export function digestOf(content: string | Uint8Array): string {
  return hash("sha256", content, "base64url").slice(0, 22);
}

function without(value: unknown, [name = "", ...below]: string[]): unknown {
  if (typeof value !== "object" || value === null || !(name in value)) return value;
  const inner = (value as Record<string, unknown>)[name];
  return { ...value, [name]: below.length > 0 ? without(inner, below) : undefined };
}

/** The state of a resource, the same in every format and whatever its volatile fields hold. Unquoted. */
export function stableTagOf(
  { volatile = [] }: Pick<RouteContract, "volatile">,
  resource: unknown,
  /** Spares writing it a second time. */
  plainJson?: Uint8Array,
): string {
  if (plainJson !== undefined && volatile.length === 0) return digestOf(plainJson);
  const stable = volatile.reduce((rest, field) => without(rest, field.split(".")), resource);
  return digestOf(JSON.stringify(stable));
}

/** A proxy that compresses marks our tags as weak, so that mark is ignored. */
function tagsIn(header: string | null): string[] {
  return header?.split(",").map((entry) => entry.trim().replace(/^W\//, "")) ?? [];
}

export function listsTag(header: string | null, tag: string): boolean {
  return tagsIn(header).some((listed) => listed === "*" || listed === tag);
}

function listsState(header: string, stableTag: string): boolean {
  return tagsIn(header).some((listed) => listed === "*" || listed.startsWith(`"${stableTag}.`));
}

const holdsLock = new AsyncLocalStorage<true>();

/**
 * Conditional writes are rare, so they all take one lock; that makes the check and the write one
 * step, on any number of servers. A request with two conditions takes it once.
 */
export function writeOnlyIf<T>(
  isUnchanged: () => Promise<boolean>,
  write: () => Promise<T>,
): Promise<T> {
  async function checkAndWrite(): Promise<T> {
    if (await isUnchanged()) return write();
    throw new ApiError(412, "generic.precondition.failed");
  }
  if (holdsLock.getStore()) return checkAndWrite();
  return withMutex("if-match", () =>
    inTransaction(async (tx) => {
      await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('if-match'))`;
      return holdsLock.run(true, checkAndWrite);
    }),
  );
}

/** Writes only if the resource is still as the caller read it. */
export function writeIfUnchanged<T>(
  ifMatch: string,
  readStableTag: () => Promise<string>,
  write: () => Promise<T>,
): Promise<T> {
  return writeOnlyIf(async () => listsState(ifMatch, await readStableTag()), write);
}
