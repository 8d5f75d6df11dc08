import { BACKUP_KINDS, type BackupKind } from "@/lib/contract/backups";

export interface BackupName {
  name: string;
  kind: BackupKind;
  createdAt: string;
  /**
   * How many daily backups had been made, this one included. It orders and ages the files whatever
   * the clock has done. Release 0.1.0 wrote none, which reads as 0.
   */
  day: number;
}

const PREFIXES: Record<BackupKind, string> = {
  DAILY: "daily",
  MANUAL: "manual",
  BEFORE_UPGRADE: "before-upgrade",
};
const NAME = /^([a-z-]+)-(\d{8}T\d{6}Z)(?:-(\d{1,9}))?\.backup$/;

/** Such as "daily-20260302T140509Z-12.backup". Windows allows no colon. */
export function backupName(kind: BackupKind, timeMs: number, day: number): string {
  const time = new Date(timeMs).toISOString().replace(/[-:]|\.\d+/g, "");
  return `${PREFIXES[kind]}-${time}-${day}.backup`;
}

/** Null for a name that Paper Street did not give. */
export function parseBackupName(name: string): BackupName | null {
  const [, prefix, time = "", day] = NAME.exec(name) ?? [];
  const kind = BACKUP_KINDS.find((known) => PREFIXES[known] === prefix);
  const timeMs = Date.parse(time.replace(/(....)(..)(..)T(..)(..)/, "$1-$2-$3T$4:$5:"));
  if (!kind || Number.isNaN(timeMs)) return null;
  if (day === undefined && kind !== "BEFORE_UPGRADE") return null;
  return { name, kind, createdAt: new Date(timeMs).toISOString(), day: Number(day ?? 0) };
}

export function lastMadeFirst(one: BackupName, other: BackupName): number {
  // A daily backup begins its day.
  const [oneBegins, otherBegins] = [one.kind === "DAILY", other.kind === "DAILY"];
  return (
    other.day - one.day ||
    Number(oneBegins) - Number(otherBegins) ||
    Date.parse(other.createdAt) - Date.parse(one.createdAt)
  );
}
