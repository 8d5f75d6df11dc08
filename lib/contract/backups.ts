import * as z from "zod";
import { instantSchema, linksSchema } from "./fields";
import { defineRoute } from "./route-contract";

export const BACKUP_KINDS = ["DAILY", "MANUAL", "BEFORE_UPGRADE"] as const;
export type BackupKind = (typeof BACKUP_KINDS)[number];

const backupSchema = z.object({
  name: z.string(),
  kind: z.enum(BACKUP_KINDS),
  createdAt: instantSchema,
  bytes: z.int(),
  links: linksSchema,
});
export type BackupResource = z.infer<typeof backupSchema>;

const backupFailureSchema = z.object({
  date: instantSchema,
  /** With `NOT_REMOVED` the backup was made, but an old one could not be deleted. */
  cause: z.enum(["DISK_FULL", "NO_PERMISSION", "NOT_REMOVED", "OTHER"]),
  /** The system's own words, in English. */
  detail: z.string(),
});
export type BackupFailure = z.infer<typeof backupFailureSchema>;

const backupsSchema = z.object({
  /** False with the operator's own DATABASE_URL, and in the demo. */
  automatic: z.boolean(),
  folder: z.string().nullable(),
  running: z.boolean(),
  /** Of the last attempt, if that failed. */
  failure: backupFailureSchema.nullable(),
  /** The whole ones, the last made first. */
  backups: z.array(backupSchema),
  links: linksSchema,
});
export type BackupsResource = z.infer<typeof backupsSchema>;

export const getBackupsContract = defineRoute({
  method: "GET",
  path: "/backups",
  summary: "List the embedded database's backups, and tell whether the last attempt failed",
  access: "admin",
  response: backupsSchema,
});

export const startBackupContract = defineRoute({
  method: "POST",
  path: "/backups",
  summary: "Start a backup, unless one is being made",
  access: "admin",
  response: backupsSchema,
  statuses: [202],
});

export const downloadBackupContract = defineRoute({
  method: "GET",
  path: "/backups/{name}",
  summary: "Download a backup, which holds all data and secrets",
  access: "admin",
  mediaType: "application/octet-stream",
});
