const UNIQUE_VIOLATION = new Set(["23505", "P2002"]);
const LOST_RACE = new Set(["23503", "P2003", "P2025", "40P01"]);
const OUT_OF_SPACE = new Set(["53100", "ENOSPC"]);
const UNREACHABLE = new Set([
  ...["ECONNREFUSED", "ECONNRESET", "EPIPE", "ETIMEDOUT"],
  ...["EHOSTUNREACH", "ENETUNREACH", "ENOTFOUND", "EAI_AGAIN"],
  // Stopping, crashed, starting up, full, cut off, or a standby since a failover.
  ...["57P01", "57P02", "57P03", "53300", "08000", "08003", "08006", "25006"],
  ...["P1001", "P1002", "P1008", "P1017", "P2024", "P2028", "P2037"],
  ...["DatabaseNotReachable", "ConnectionClosed", "SocketTimeout"],
]);

interface CodedError {
  code?: string;
  cause?: { originalCode?: string; kind?: string };
  meta?: { driverAdapterError?: CodedError };
}

/** The driver gives PostgreSQL's code; Prisma gives its own, and wraps PostgreSQL's inside. */
function hasCode(error: unknown, codes: ReadonlySet<string>): boolean {
  if (!(error instanceof Error)) return false;
  const { code, meta, cause } = error as CodedError;
  // A failed COMMIT comes as the adapter's error, unwrapped.
  const inner = meta?.driverAdapterError?.cause ?? cause;
  return [code, inner?.originalCode, inner?.kind].some((found) => codes.has(found ?? ""));
}

export function isUniqueViolation(error: unknown): boolean {
  return hasCode(error, UNIQUE_VIOLATION);
}

/** What the work referred to was erased meanwhile, or the database broke a deadlock by ending it. */
export function isLostRace(error: unknown): boolean {
  return hasCode(error, LOST_RACE);
}

export function isOutOfSpace(error: unknown): boolean {
  return hasCode(error, OUT_OF_SPACE);
}

/** Every connection was in use for as long as the work could wait. */
export function isPoolExhausted(error: unknown): boolean {
  const waited = /timeout exceeded when trying to connect|Unable to start a transaction in/;
  return error instanceof Error && waited.test(error.message);
}

export function isDatabaseUnreachable(error: unknown): boolean {
  // The driver gives no code when a connection drops or cannot be had in time.
  const dropped =
    /^(Connection terminated|timeout exceeded when trying to connect|Client .* is not queryable)/;
  return hasCode(error, UNREACHABLE) || (error instanceof Error && dropped.test(error.message));
}
