import { downloadBackupContract } from "@/lib/contract/backups";
import { downloadBackup } from "@/lib/server/7-features/backups/backups";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(downloadBackupContract, ({ caller, params, request }) =>
    downloadBackup(caller, params.name, request.method),
  ),
);
