import type { BackupFailure, BackupKind } from "@/lib/contract/backups";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { log } from "@/lib/server/1-runtime/log/log";
import { clock } from "@/lib/server/1-runtime/process/clock";
import {
  backupKeeper,
  type BackupKeeper,
  type KeptBackup,
} from "@/lib/server/7-features/backups/backup-keeper";
import { errorCode } from "../process/command-error";
import { isShuttingDown } from "../process/shutdown";
import { readWholeFile } from "./backup-file";
import { BackupFolder } from "./backup-folder";

/** A timer stands still while a laptop sleeps, so the calendar is looked at often. */
const CHECK_MS = MINUTE_MS;
const RETRY_MS = 15 * MINUTE_MS;

const CAUSES: Readonly<Record<string, BackupFailure["cause"]>> = {
  ENOSPC: "DISK_FULL",
  EDQUOT: "DISK_FULL",
  EACCES: "NO_PERMISSION",
  EPERM: "NO_PERMISSION",
  EROFS: "NO_PERMISSION",
};

/** Makes one backup on each day of this computer's calendar, and further ones when asked. */
export class DailyBackups implements BackupKeeper {
  readonly folder: string;
  failure: BackupFailure | null = null;
  private readonly files: BackupFolder;
  private work: Promise<void> | null = null;

  /** The address is asked for each time, as a restarted database may have another port. */
  constructor(
    dataDir: string,
    private readonly databaseUrl: () => string,
  ) {
    this.files = new BackupFolder(dataDir);
    this.folder = this.files.path;
  }

  get running(): boolean {
    return this.work !== null;
  }

  list(): Promise<KeptBackup[]> {
    return this.files.list();
  }

  read({ name, bytes }: KeptBackup): AsyncIterator<Uint8Array> {
    return readWholeFile(this.files.fileOf(name), bytes);
  }

  backUpNow(): Promise<void> {
    return this.start("MANUAL");
  }

  async backUpIfDue(): Promise<void> {
    const now = clock.now();
    if (this.running) return;
    if (this.failure && Math.abs(now.getTime() - Date.parse(this.failure.date)) < RETRY_MS) return;
    const last = (await this.list()).find(({ kind }) => kind === "DAILY");
    // Any other day, since the clock may have been put back.
    if (!last || new Date(last.createdAt).toDateString() !== now.toDateString())
      await this.start("DAILY");
  }

  private start(kind: BackupKind): Promise<void> {
    return (this.work ??= this.make(kind).finally(() => (this.work = null)));
  }

  private async make(kind: BackupKind): Promise<void> {
    try {
      const name = await this.files.add(kind, this.databaseUrl());
      this.failure = null;
      await this.files.removeExpired(name).catch((error: unknown) => {
        this.noteFailure("NOT_REMOVED", error, "an old backup could not be deleted");
      });
    } catch (error) {
      this.noteFailure(CAUSES[errorCode(error) ?? ""] ?? "OTHER", error, "a backup failed");
    }
  }

  private noteFailure(cause: BackupFailure["cause"], error: unknown, message: string): void {
    if (isShuttingDown()) return;
    const detail = error instanceof Error ? error.message : String(error);
    this.failure = { date: clock.now().toISOString(), cause, detail };
    log.warn({ reason: detail, folder: this.folder }, message);
  }
}

/** Backs the running embedded database up until this process ends. Nothing waits for it. */
export function startDailyBackups(dataDir: string): void {
  const backups = new DailyBackups(dataDir, () => process.env.DATABASE_URL ?? "");
  backupKeeper.current = backups;
  const check = (): void => {
    if (isShuttingDown()) return;
    void backups.backUpIfDue().then(() => setTimeout(check, CHECK_MS).unref());
  };
  check();
}
