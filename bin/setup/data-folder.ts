import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rmdir } from "node:fs/promises";
import path from "node:path";
import { causeOf, CommandError, errorCode } from "../process/command-error";
import { tryLockFolder } from "../process/folder-lock";

/** Node's own recursive mkdir never returns for a path such as /proc/data. */
async function makeFolder(folder: string, mode?: number): Promise<void> {
  const parent = path.dirname(folder);
  if (existsSync(folder)) return;
  if (parent !== folder) await makeFolder(parent);
  await mkdir(folder, { mode }).catch((error: unknown) => {
    if (errorCode(error) !== "EEXIST") throw error;
  });
}

/** Makes the data folder, proves that it is writable and holds it until this process ends. */
export async function claimDataFolder(dataDir: string): Promise<void> {
  try {
    await makeFolder(dataDir, 0o700);
    await rmdir(await mkdtemp(path.join(dataDir, ".probe-")));
  } catch (error) {
    throw new CommandError(
      `Cannot write to the data folder ${dataDir} (${causeOf(error)}); set DATA_DIR to a folder that this user can write to.`,
    );
  }
  if ((await tryLockFolder(dataDir)) === null) {
    throw new CommandError(
      `The data folder ${dataDir} is in use by another running Paper Street; stop that one, or set DATA_DIR to another folder.`,
    );
  }
}
