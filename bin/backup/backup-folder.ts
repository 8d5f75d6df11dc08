import { mkdir, readdir, rm, stat } from "node:fs/promises";
import path from "node:path";
import type { BackupKind } from "@/lib/contract/backups";
import { SECOND_MS } from "@/lib/domain/time/time";
import { lacksRoom, MIN_FREE_BYTES } from "@/lib/server/1-runtime/monitoring/disk-space";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { CommandError } from "../process/command-error";
import type { Progress } from "../process/progress";
import { backUp } from "./back-up";
import { checkBackupFile, fileOfDraft } from "./backup-file";
import { backupName, lastMadeFirst, parseBackupName, type BackupName } from "./backup-name";

/** Room for the database to go on growing through many lessons. */
const SPARE_BYTES = 256 * 2 ** 20;

/**
 * A backup goes once `kept` later ones of its kind, or `days` daily ones, have been made. It is
 * made only while `spareBytes` stay free. The texts on erasing an account name the days.
 */
export const RULES: Record<BackupKind, { kept: number; days: number; spareBytes: number }> = {
  DAILY: { kept: 7, days: 7, spareBytes: SPARE_BYTES },
  MANUAL: { kept: 3, days: 7, spareBytes: SPARE_BYTES },
  // Without it the server does not start.
  BEFORE_UPGRADE: { kept: 3, days: 30, spareBytes: MIN_FREE_BYTES },
};

export type StoredBackup = BackupName & { bytes: number };

/** `backups/` in the data folder. It touches only plain files with a name of its own making. */
export class BackupFolder {
  readonly path: string;
  /** By name, so that a file is read through once, and again only if it changes. */
  private readonly checks = new Map<string, { version: string; isWhole: Promise<boolean> }>();

  constructor(dataDir: string) {
    this.path = path.join(dataDir, "backups");
  }

  fileOf(name: string): string {
    return path.join(this.path, name);
  }

  /** The whole backups, the last made first. */
  async list(): Promise<StoredBackup[]> {
    const whole: StoredBackup[] = [];
    // What is wrong with a folder that cannot be read comes out when a backup is added.
    for (const backup of await this.named().catch(() => [])) {
      const bytes = await this.sizeIfWhole(backup.name).catch(() => null);
      if (bytes !== null) whole.push({ ...backup, bytes });
    }
    return whole.sort(lastMadeFirst);
  }

  /** Writes a backup, reads it back, and answers its name. */
  async add(kind: BackupKind, databaseUrl: string, progress?: Progress): Promise<string> {
    await mkdir(this.path, { recursive: true, mode: 0o700 });
    await this.removeDrafts();
    const [last] = await this.list();
    const { spareBytes } = RULES[kind];
    this.requireRoom(spareBytes + (last?.bytes ?? 0));
    const name = await this.freeName(kind, (last?.day ?? 0) + (kind === "DAILY" ? 1 : 0));
    const beforeChunk = (): void => this.requireRoom(spareBytes);
    await backUp(databaseUrl, this.fileOf(name), { progress, beforeChunk });
    if ((await this.sizeIfWhole(name).catch(() => null)) !== null) return name;
    await this.remove(name);
    throw new Error("the file did not read back as it was written");
  }

  /** Only after `newest` was added, which stays. A file that cannot be removed holds up no other. */
  async removeExpired(newest: string): Promise<void> {
    const today = parseBackupName(newest)?.day ?? 0;
    const newestKind = parseBackupName(newest)?.kind;
    const older = (await this.list()).filter(({ name }) => name !== newest);
    const surplus = older
      .filter(({ kind }) => kind === newestKind)
      .filter(({ kind }, place) => place + 1 >= RULES[kind].kept);
    const aged = (await this.named()).filter(({ kind, day }) => today - day >= RULES[kind].days);
    const names = new Set([...surplus, ...aged].map(({ name }) => name));
    const removals = [...names].map((name) => this.remove(name));
    await Promise.allSettled(removals);
    await Promise.all(removals);
  }

  private async fileNames(): Promise<string[]> {
    const entries = await readdir(this.path, { withFileTypes: true });
    return entries.filter((entry) => entry.isFile()).map(({ name }) => name);
  }

  private async named(): Promise<BackupName[]> {
    return (await this.fileNames()).flatMap((name) => parseBackupName(name) ?? []);
  }

  private async sizeIfWhole(name: string): Promise<number | null> {
    const { size, mtimeMs } = await stat(this.fileOf(name));
    const version = `${size} ${mtimeMs}`;
    let check = this.checks.get(name);
    if (check?.version !== version) {
      const isWhole = checkBackupFile(this.fileOf(name)).then(
        () => true,
        (error: unknown) => {
          // Such as a virus scanner's lock, which passes.
          if (!(error instanceof CommandError)) this.checks.delete(name);
          return false;
        },
      );
      this.checks.set(name, (check = { version, isWhole }));
    }
    return (await check.isWhole) ? size : null;
  }

  /** Never that of another file, which Windows could not replace while it is open. */
  private async freeName(kind: BackupKind, day: number): Promise<string> {
    const taken = await readdir(this.path);
    for (let timeMs = clock.nowMs(); ; timeMs += SECOND_MS) {
      const name = backupName(kind, timeMs, day);
      if (!taken.includes(name)) return name;
    }
  }

  private requireRoom(bytes: number): void {
    if (!lacksRoom(this.path, bytes)) return;
    const message = `less than ${Math.ceil(bytes / 2 ** 20)} MB are free`;
    throw Object.assign(new Error(message), { code: "ENOSPC" });
  }

  /** Those of a killed server. One that is locked goes the next time. */
  private async removeDrafts(): Promise<void> {
    const drafts = (await this.fileNames()).filter((name) => parseBackupName(fileOfDraft(name)));
    await Promise.allSettled(drafts.map((name) => this.remove(name)));
  }

  private remove(name: string): Promise<void> {
    this.checks.delete(name);
    return rm(this.fileOf(name), { force: true });
  }
}
