import { listAuditRecordsContract } from "@/lib/contract/audit";
import { listAuditRecords } from "@/lib/server/2-callers/audit";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listAuditRecordsContract, async ({ query, page }) => page(await listAuditRecords(query))),
);
