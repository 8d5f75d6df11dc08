import { once } from "node:events";
import http from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import compression from "compression";
import next from "next";
import { listen } from "@/bin/process/ports";
import { onShutdown } from "@/bin/process/shutdown";
import { PROJECT_ROOT } from "@/bin/project-root";
import { log } from "@/lib/server/1-runtime/log/log";
import { measureProcess } from "@/lib/server/1-runtime/monitoring/metrics";
import type { Settings } from "@/lib/server/1-runtime/process/settings";
import { REQUEST_ID_HEADER } from "@/lib/server/1-runtime/requests/gateway-headers";
import { adaptRequest, isApiUrl } from "./gateway";
import { logConsoleErrors } from "./log-console-errors";
import { observeRequest } from "./observe-request";
import { unlessOutage } from "./outage-page";
import { pageRouteFinder } from "./page-routes";
import { proxyHeaderFilter } from "./proxy-headers";
import { setSecurityHeaders } from "./security-headers";

/** How long requests in progress get to finish. An event stream never does, and is then cut. */
const DRAIN_MS = 2000;
/** Longer than the minute for which proxies commonly keep an idle connection. */
const KEEP_ALIVE_MS = 65_000;

/** `compression` is typed for Express, but uses only what Node's own request and response have. */
type Middleware = (
  request: http.IncomingMessage,
  response: http.ServerResponse,
  proceed: () => void,
) => void;

/** Sees each request before the app does, and says whether it has taken it. */
export type Interceptor = (request: http.IncomingMessage, response: http.ServerResponse) => boolean;

/** Serves the app until this process ends. */
export async function serveApp(
  settings: Settings,
  dev: boolean,
  intercept?: Interceptor,
): Promise<void> {
  const { port, host } = settings;
  const server = http.createServer({ keepAliveTimeout: KEEP_ALIVE_MS });
  const app = next({ dev, dir: PROJECT_ROOT, port, hostname: host, httpServer: server });
  await app.prepare();
  const handle = app.getRequestHandler();
  const compress = compression() as Middleware;
  const filterProxyHeaders = proxyHeaderFilter(settings.trustedProxies);
  const pageRouteOf = pageRouteFinder();
  measureProcess();
  if (!dev) logConsoleErrors();

  server.on("request", (request, response) => {
    filterProxyHeaders(request.headers, request.socket.remoteAddress);
    adaptRequest(request);
    setSecurityHeaders(request, response, settings, dev);
    if (intercept?.(request, response)) return;
    const { url = "/", method } = request;
    const isApi = isApiUrl(url);
    // A probe asks all day long, and the benchmark takes this route for its baseline.
    const isProbe = url === "/api/health" && method === "GET";
    if (!isProbe) observeRequest(request, response, isApi ? undefined : pageRouteOf(url));
    const answer = (): void => {
      handle(request, response).catch((error: unknown) => {
        log.error({ err: error, requestId: request.headers[REQUEST_ID_HEADER] }, "request failed");
        response.destroy();
      });
    };
    // Compressing costs the API's small answers much of their speed, and would hold back its streams.
    if (isApi) answer();
    else void unlessOutage(request, response, () => compress(request, response, answer));
  });

  await listen(server, port, host);
  onShutdown(async () => {
    await Promise.race([once(server.close(), "close"), sleep(DRAIN_MS)]);
    server.closeAllConnections();
    await Promise.race([app.close(), sleep(DRAIN_MS)]);
  });
}
