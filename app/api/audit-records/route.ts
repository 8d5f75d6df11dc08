import { listAuditRecordsContract } from "@/lib/contract/audit";
import { listAuditRecords } from "@/lib/server/accounts/audit";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listAuditRecordsContract, async ({ query, page }) => page(await listAuditRecords(query))),
);
