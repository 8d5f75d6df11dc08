import { getReadinessContract } from "@/lib/contract/service";
import { requireReadiness } from "@/lib/server/1-runtime/monitoring/readiness";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getReadinessContract, async () => {
    await requireReadiness();
    return { status: "ok" as const };
  }),
);
