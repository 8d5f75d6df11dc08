import type { BackupFailure, BackupResource } from "@/lib/contract/backups";
import { processWide } from "@/lib/server/1-runtime/process/process-wide";

export type KeptBackup = Omit<BackupResource, "links">;

/** What the routes need of the launcher, which runs the embedded database and backs it up. */
export interface BackupKeeper {
  readonly folder: string;
  readonly running: boolean;
  readonly failure: BackupFailure | null;
  /** The whole ones, the last made first. */
  list: () => Promise<KeptBackup[]>;
  read: (backup: KeptBackup) => AsyncIterator<Uint8Array>;
  /** Joins a backup that is being made. It never rejects: see `failure`. */
  backUpNow: () => Promise<void>;
}

/** Empty where the launcher makes no backups. */
export const backupKeeper = processWide<{ current?: BackupKeeper }>("backup keeper", () => ({}));
