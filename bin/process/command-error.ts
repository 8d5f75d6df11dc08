/** A failure that the operator can act on. The message is one sentence, shown with no stack. */
export class CommandError extends Error {
  override readonly name = "CommandError";
}

/** The code of a system error, such as `EACCES`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ENOENT: "it does not exist",
  ENOTDIR: "a part of the path is a file",
  ECONNREFUSED: "the connection was refused",
  ENOTFOUND: "the host name is unknown",
};

/** A few words on why something failed, to be set inside a sentence. */
export function causeOf(error: unknown): string {
  const known = SYSTEM_CAUSES[errorCode(error) ?? ""];
  return known ?? (error instanceof Error ? error.message : String(error));
}

/** For `catch`: sets any failure into a sentence, unless it is a CommandError already. */
export function explained(sentence: (cause: string) => string): (error: unknown) => never {
  return (error) => {
    throw error instanceof CommandError ? error : new CommandError(sentence(causeOf(error)));
  };
}
