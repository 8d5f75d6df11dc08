import type { IncomingMessage, ServerResponse } from "node:http";
import { SECOND_MS } from "@/lib/domain/time/time";
import { log } from "@/lib/server/1-runtime/log/log";
import { metrics } from "@/lib/server/1-runtime/monitoring/metrics";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import { REQUEST_ID_HEADER } from "@/lib/server/1-runtime/requests/gateway-headers";
import { openRequests, type OpenRequest } from "@/lib/server/1-runtime/requests/open-requests";
import { isRouteMethod } from "../http/methods";

/** nginx's status for a client that left before the answer began. */
const CLIENT_LEFT = 499;

function levelOf(method: string, status: number): "debug" | "info" | "error" {
  // A 502 or 503 is an outage elsewhere, which is logged once and not for each request.
  if (status === 500) return "error";
  const succeededOrLeft = status < 400 || status === CLIENT_LEFT;
  return succeededOrLeft && (method === "GET" || method === "HEAD") ? "debug" : "info";
}

/** Gives a request its id and, when it ends, logs and counts it. */
export function observeRequest(
  { headers, method: seenMethod = "" }: IncomingMessage,
  response: ServerResponse,
  pageRoute: string | undefined,
): void {
  const startMs = performance.now();
  const given = headers[REQUEST_ID_HEADER];
  const requestId = typeof given === "string" && !openRequests.has(given) ? given : newId();
  const method = isRouteMethod(seenMethod) ? seenMethod : "OTHER";
  const cut = (): void => void response.destroy();
  const open: OpenRequest = { route: pageRoute, userId: undefined, onEnd: undefined, cut };
  headers[REQUEST_ID_HEADER] = requestId;
  response.setHeader(REQUEST_ID_HEADER, requestId);
  openRequests.set(requestId, open);

  response.on("close", () => {
    openRequests.delete(requestId);
    open.onEnd?.();
    const { route = "unmatched", userId } = open;
    const status = response.headersSent ? response.statusCode : CLIENT_LEFT;
    const durationMs = Math.round((performance.now() - startMs) * 100) / 100;
    metrics.requests.inc({ method, route, status });
    if (route !== "/api/stream")
      metrics.requestSeconds.observe({ method, route }, durationMs / SECOND_MS);
    log[levelOf(method, status)](
      { requestId, method, route, status, durationMs, userId },
      "request",
    );
  });
}
