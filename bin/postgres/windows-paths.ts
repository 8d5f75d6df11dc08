import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";

const SHELL_TIMEOUT_MS = 10_000;
const known = new Map<string, string>();

function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

/** Windows hands a path over in its code page. Elsewhere Node reads bytes that are not UTF-8 as U+FFFD. */
export function reachesPostgresAsUtf8(file: string, platform = process.platform): boolean {
  return platform === "win32" ? isAscii(file) : !file.includes("\uFFFD");
}

/** Such as C:\Users\JOS~1. A disk may keep none, and Node cannot ask for one. */
function shortPathOf(folder: string): string | undefined {
  // In a variable, no character of the path means anything to the shell.
  const { status, stdout } = spawnSync('for %I in ("%FOLDER%") do @echo "%~sI"', {
    shell: true,
    env: { ...process.env, FOLDER: folder },
    encoding: "latin1",
    timeout: SHELL_TIMEOUT_MS,
    windowsHide: true,
  });
  const short = status === 0 ? stdout.trim().slice(1, -1) : "";
  return isAscii(short) && existsSync(short) ? short : undefined;
}

/**
 * An existing folder's path as PostgreSQL can read it. On Windows it knows only the letters of the
 * system's code page: José on a Western one, but not Łukasz.
 */
export function pathForPostgres(folder: string): string {
  if (process.platform !== "win32" || isAscii(folder)) return folder;
  const found = known.get(folder) ?? shortPathOf(folder) ?? folder;
  known.set(folder, found);
  return found;
}

/** For a file or folder with an ASCII name, which need not exist yet. */
export function fileForPostgres(file: string): string {
  return path.join(pathForPostgres(path.dirname(file)), path.basename(file));
}

/** To follow the sentence on a failure, if the letters of a path may be its cause. */
export function adviceOnLetters(folders: readonly string[]): string {
  if (process.platform !== "win32") return "";
  const folder = folders.find((each) => !isAscii(pathForPostgres(each)));
  return folder === undefined
    ? ""
    : ` PostgreSQL may be unable to read the letters in ${folder}; keep Paper Street and DATA_DIR in a folder such as C:\\PaperStreet.`;
}
