import { getBackupsContract, startBackupContract } from "@/lib/contract/backups";
import { accepted } from "@/lib/server/1-runtime/answers/reply";
import { getBackups, startBackup } from "@/lib/server/7-features/backups/backups";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getBackupsContract, getBackups),
  route(startBackupContract, async () => accepted(await startBackup())),
);
