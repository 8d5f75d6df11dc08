import {
  downloadBackupContract,
  getBackupsContract,
  type BackupsResource,
} from "@/lib/contract/backups";
import { hrefOf } from "@/lib/contract/route-contract";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { streamOf } from "@/lib/server/1-runtime/answers/stream-of";
import { db } from "@/lib/server/1-runtime/database/database";
import { recordAudit } from "@/lib/server/2-callers/audit";
import type { Caller } from "@/lib/server/2-callers/caller";
import { backupKeeper } from "./backup-keeper";

export async function getBackups(): Promise<BackupsResource> {
  const keeper = backupKeeper.current;
  // Before the list, so that a backup which is said to have ended is in it.
  const { folder = null, running = false, failure = null } = keeper ?? {};
  const backups = (await keeper?.list()) ?? [];
  return {
    automatic: keeper !== undefined,
    folder,
    running,
    failure,
    backups: backups.map(({ name, kind, createdAt, bytes }) => ({
      name,
      kind,
      createdAt,
      bytes,
      links: linksOf(hrefOf(downloadBackupContract, { name })),
    })),
    links: linksOf(hrefOf(getBackupsContract, {})),
  };
}

export function startBackup(): Promise<BackupsResource> {
  if (!backupKeeper.current) throw new ApiError(409, "backup.not.automatic");
  void backupKeeper.current.backUpNow();
  return getBackups();
}

/** `sentName` is only compared with the listed names, so it never reaches a path or a header. */
export async function downloadBackup(
  admin: Caller,
  sentName: string,
  method: string,
): Promise<Response> {
  const keeper = backupKeeper.current;
  const backup = (await keeper?.list())?.find(({ name }) => name === sentName);
  if (!keeper || !backup) throw new ApiError(404, "backup.not.found");
  const { name, bytes } = backup;
  const headers = {
    "content-type": downloadBackupContract.mediaType,
    "content-length": String(bytes),
    // Under another name, so that a copy which is put back into the folder never expires.
    "content-disposition": `attachment; filename="paper-street-${name}"`,
    "cache-control": "no-store",
  };
  if (method === "HEAD") return new Response(null, { headers });
  await recordAudit(db(), { action: "BACKUP_DOWNLOADED", actorId: admin.id, detail: { name } });
  return new Response(streamOf(keeper.read(backup)), { headers });
}
