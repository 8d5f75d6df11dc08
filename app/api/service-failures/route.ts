import { getServiceFailuresContract } from "@/lib/contract/service-failures";
import { readServiceFailures } from "@/lib/server/1-runtime/outbound/service-failures";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getServiceFailuresContract, async ({ t }) => ({ failures: await readServiceFailures(t) })),
);
