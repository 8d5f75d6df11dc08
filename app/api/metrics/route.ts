import { getMetricsContract } from "@/lib/contract/service";
import { Bytes } from "@/lib/server/1-runtime/answers/reply";
import { metrics } from "@/lib/server/1-runtime/monitoring/metrics";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getMetricsContract, async () => {
    const { registry } = metrics;
    return new Bytes(registry.contentType, Buffer.from(await registry.metrics()));
  }),
);
