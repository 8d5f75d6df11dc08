import { getReadinessContract } from "@/lib/contract/service";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { requireDatabase } from "@/lib/server/runtime/readiness";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getReadinessContract, async () => {
    await requireDatabase();
    return { status: "ok" as const };
  }),
);
