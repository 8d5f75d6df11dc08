import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { folderName } from "../process/folder-lock";

const SHELL_TIMEOUT_MS = 10_000;
const known = new Map<string, string>();

function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

/** Windows hands a path over in its code page. Elsewhere Node reads bytes that are not UTF-8 as U+FFFD. */
export function reachesPostgresAsUtf8(file: string, platform = process.platform): boolean {
  return platform === "win32" ? isAscii(file) : !file.includes("\uFFFD");
}

/**
 * The first ASCII path in the shell's answer that leads to the folder. The shell may turn Łukasz
 * into Lukasz, and leaves a network share for C:\Windows.
 */
export function shortPathIn(answer: string, folder: string): string | undefined {
  return [...answer.matchAll(/"(.+)"/g)]
    .map(([, candidate = ""]) => path.resolve(candidate))
    .find(
      (short) => isAscii(short) && existsSync(short) && folderName(short) === folderName(folder),
    );
}

/** Such as C:\Users\JOS~1. A disk may keep none, and Node cannot ask for one. */
function shortPathOf(folder: string): string | undefined {
  // As the working folder, no character of the path means anything to the shell. It is asked for
  // twice, as Wine shortens only the folders above a name.
  const script = '(for %I in (.) do @echo "%~sI") & for %I in (x) do @echo "%~sdpI"';
  const { status, stdout } = spawnSync(script, {
    shell: true,
    cwd: folder,
    encoding: "latin1",
    timeout: SHELL_TIMEOUT_MS,
    windowsHide: true,
  });
  return status === 0 ? shortPathIn(stdout, folder) : undefined;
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
export function adviceOnLetters(folders: readonly string[], platform = process.platform): string {
  const doubtful =
    platform === "win32" ? folders.filter((each) => !isAscii(pathForPostgres(each))) : [];
  return doubtful.length === 0
    ? ""
    : ` PostgreSQL may be unable to read the letters in ${doubtful.join(" and ")}; keep Paper Street and DATA_DIR in a folder such as C:\\PaperStreet.`;
}
