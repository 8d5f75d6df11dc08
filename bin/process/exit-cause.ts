import path from "node:path";

const INSTALL_RUNTIME =
  "Install Microsoft's Visual C++ runtime from https://aka.ms/vs/17/release/vc_redist.x64.exe (it needs an administrator), and start again.";

/** Windows ends a program that it cannot load with one of these, and prints nothing. */
const LOAD_FAILURES: Readonly<Record<number, string>> = {
  0xc0000135: "a library that it needs is missing",
  0xc0000139: "a library that it needs is too old",
  0xc000007b: "a library that it needs is damaged, or made for another processor",
};
const FIRST_WINDOWS_STATUS = 0xc0000000;

/** A sentence on how a program failed, for when it could not say so itself. */
export function exitCause(program: string, exitCode: number | null, signal: string | null): string {
  const name = path.basename(program);
  if (exitCode === null) {
    const hint = signal === "SIGKILL" ? ", as happens when memory runs out" : "";
    return `${name} was ended by ${signal ?? "a signal"}${hint}.`;
  }
  const status = exitCode >>> 0;
  const code = status < FIRST_WINDOWS_STATUS ? status : `0x${status.toString(16).toUpperCase()}`;
  const failure = LOAD_FAILURES[status];
  return failure === undefined
    ? `${name} ended with exit code ${code}.`
    : `Windows cannot run ${name}: ${failure} (${code}). ${INSTALL_RUNTIME}`;
}
