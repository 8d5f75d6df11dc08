import { mkdir, readdir, rm } from "node:fs/promises";
import path from "node:path";
import { explained } from "../process/command-error";
import { backUp } from "./back-up";
import { DRAFT_ENDING } from "./backup-file";

const BACKUPS_KEPT = 3;
const OWN_NAME = /^before-upgrade-\d{8}T\d{6}Z\.backup/;

/** Leaves the operator's own files alone, and never takes `newest`, whatever the clock has done. */
async function removeOld(folder: string, newest: string): Promise<void> {
  const names = (await readdir(folder)).filter((name) => OWN_NAME.test(name) && name !== newest);
  const older = names.filter((name) => name.endsWith(".backup")).sort();
  const drafts = names.filter((name) => name.endsWith(DRAFT_ENDING));
  for (const name of [...older.reverse().slice(BACKUPS_KEPT - 1), ...drafts]) {
    await rm(path.join(folder, name));
  }
}

async function backUpInto(folder: string, databaseUrl: string): Promise<void> {
  const name = `before-upgrade-${new Date().toISOString().replace(/[-:]|\.\d+/g, "")}.backup`;
  console.log(`Backing up to ${path.join(folder, name)}...`);
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await backUp(databaseUrl, path.join(folder, name));
  await removeOld(folder, name);
}

export function backUpBeforeUpgrade(databaseUrl: string, dataDir: string): Promise<void> {
  const folder = path.join(dataDir, "backups");
  return backUpInto(folder, databaseUrl).catch(
    explained(
      (cause) => `Cannot back up to ${folder} (${cause}), so the database was not updated.`,
    ),
  );
}
