import { explained } from "../process/command-error";
import { startProgress } from "../process/progress";
import { BackupFolder } from "./backup-folder";

export async function backUpBeforeUpgrade(databaseUrl: string, dataDir: string): Promise<void> {
  const folder = new BackupFolder(dataDir);
  console.log(`Backing up to ${folder.path}...`);
  await folder
    .add("BEFORE_UPGRADE", databaseUrl, startProgress())
    .then((name) => folder.removeExpired(name))
    .catch(
      explained(
        (cause) => `Cannot back up to ${folder.path} (${cause}), so the database was not updated.`,
      ),
    );
}
