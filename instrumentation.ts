import type { Instrumentation } from "next";
import { REQUEST_ID_HEADER } from "@/lib/server/1-runtime/requests/gateway-headers";

export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME !== "nodejs") return;
  const { startJobs } = await import("@/lib/server/9-root/jobs");
  startJobs();
}

/** Of a page. The route wrapper catches and logs the API's errors. */
export const onRequestError: Instrumentation.onRequestError = async (err, { headers }) => {
  if (process.env.NEXT_RUNTIME !== "nodejs") return;
  const { log } = await import("@/lib/server/1-runtime/log/log");
  log.error({ err, requestId: headers[REQUEST_ID_HEADER] }, "a page failed");
};
