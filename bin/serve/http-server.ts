import { once } from "node:events";
import http from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import compression from "compression";
import next from "next";
import type { Settings } from "@/lib/server/runtime/settings";
import { listen } from "../process/ports";
import { onShutdown } from "../process/shutdown";
import { PROJECT_ROOT } from "../project-root";
import { adaptRequest, isApiUrl } from "./gateway";
import { proxyHeaderFilter } from "./proxy-headers";
import { unlessOutage } from "./outage-page";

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

/** Serves the app until this process ends. */
export async function serveApp(settings: Settings, dev: boolean): Promise<void> {
  const { port, host } = settings;
  const server = http.createServer({ keepAliveTimeout: KEEP_ALIVE_MS });
  const app = next({ dev, dir: PROJECT_ROOT, port, hostname: host, httpServer: server });
  await app.prepare();
  const handle = app.getRequestHandler();
  const compress = compression() as Middleware;
  const filterProxyHeaders = proxyHeaderFilter(settings.trustedProxies);

  server.on("request", (request, response) => {
    filterProxyHeaders(request.headers, request.socket.remoteAddress);
    adaptRequest(request);
    const answer = (): void => {
      handle(request, response).catch((error: unknown) => {
        console.error(error);
        response.destroy();
      });
    };
    // Compressing costs the API's small answers much of their speed, and would hold back its streams.
    if (isApiUrl(request.url)) answer();
    else void unlessOutage(request, response, () => compress(request, response, answer));
  });

  await listen(server, port, host);
  onShutdown(async () => {
    await Promise.race([once(server.close(), "close"), sleep(DRAIN_MS)]);
    server.closeAllConnections();
    await Promise.race([app.close(), sleep(DRAIN_MS)]);
  });
}
