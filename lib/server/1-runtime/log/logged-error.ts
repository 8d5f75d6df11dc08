const MAX_MESSAGE_LENGTH = 1000;
const MAX_CAUSES = 3;
/** PostgreSQL's "data exception", the class of errors that quote a value in their message. */
const DATA_EXCEPTION = /^22[\dA-Z]{3}$/;
const WITHHELD = "[withheld, as it may quote values]";

export interface LoggedError {
  type: string;
  message: string;
  code?: string;
  stack?: string[];
  cause?: LoggedError;
}

interface DriverCause {
  originalCode?: string;
  originalMessage?: string;
}

interface CodedError extends Error {
  code?: unknown;
  meta?: { driverAdapterError?: { cause?: DriverCause } };
}

/** Leaves a URL its scheme and host, and removes whatever is as long as a token. */
export function withoutSecrets(text: string): string {
  return text
    .slice(0, MAX_MESSAGE_LENGTH)
    .replace(/:\/\/(?:\S*@)?([^\s/?#]*)\S*/g, "://$1")
    .replace(/[\w-]{32,}/g, "[token]");
}

function driverCauseOf(error: CodedError): DriverCause | undefined {
  if (error.name === "DriverAdapterError") return error.cause as DriverCause | undefined;
  return error.meta?.driverAdapterError?.cause;
}

function messageOf(error: CodedError, code = ""): string {
  if (DATA_EXCEPTION.test(code)) return WITHHELD;
  // Prisma prints the arguments of the call, and JSON.parse a piece of its text.
  const quotes = error.name.startsWith("PrismaClient") || error.name === "SyntaxError";
  return driverCauseOf(error)?.originalMessage ?? (quotes ? WITHHELD : error.message);
}

/**
 * What of an error may be logged. Its other fields are left out: the driver's `detail`, `where`
 * and Prisma's `meta` hold the values of the statement.
 */
export function loggedError(thrown: unknown, depth = 0): LoggedError {
  if (!(thrown instanceof Error))
    return { type: typeof thrown, message: withoutSecrets(String(thrown)) };
  const error: CodedError = thrown;
  const code =
    driverCauseOf(error)?.originalCode ?? (typeof error.code === "string" ? error.code : undefined);
  const frames = (error.stack ?? "").replace(error.message, "").match(/(?<=^ {4}at ).*/gm);
  const hasCause = error.cause instanceof Error && depth < MAX_CAUSES;
  return {
    type: error.name,
    message: withoutSecrets(messageOf(error, code)),
    code,
    stack: frames ?? undefined,
    cause: hasCause ? loggedError(error.cause, depth + 1) : undefined,
  };
}
