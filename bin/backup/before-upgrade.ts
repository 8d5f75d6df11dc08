import { causeOf, explained } from "../process/command-error";
import { startProgress } from "../process/progress";
import { BackupFolder } from "./backup-folder";

export async function backUpBeforeUpgrade(databaseUrl: string, dataDir: string): Promise<void> {
  const folder = new BackupFolder(dataDir);
  console.log(`Backing up to ${folder.path}...`);
  const name = await folder
    .add("BEFORE_UPGRADE", databaseUrl, startProgress())
    .catch(
      explained(
        (cause) => `Cannot back up to ${folder.path} (${cause}), so the database was not updated.`,
      ),
    );
  console.log(`Saved ${name}.`);
  // The upgrade has its backup, so a locked old one is no reason to keep a class waiting.
  await folder.removeExpired(name).catch((error: unknown) => {
    console.warn(`Cannot delete an old backup in ${folder.path} (${causeOf(error)}).`);
  });
}
