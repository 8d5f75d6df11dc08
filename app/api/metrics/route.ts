import { getMetricsContract } from "@/lib/contract/service";
import { methods } from "@/lib/server/http/methods";
import { Bytes } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";
import { metrics } from "@/lib/server/runtime/metrics";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getMetricsContract, async () => {
    const { registry } = metrics;
    return new Bytes(registry.contentType, Buffer.from(await registry.metrics()));
  }),
);
