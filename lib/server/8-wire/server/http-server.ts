import { once } from "node:events";
import http from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { Settings } from "@/lib/server/1-runtime/process/settings";
import { apiListener } from "./api-listener";
import { adaptRequest, isApiUrl, isUntidy } from "./gateway";
import { observeRequest } from "./observe-request";
import { startPages } from "./pages";
import { proxyHeaderFilter } from "./proxy-headers";
import type { RouteFiles } from "./route-table";
import { setSecurityHeaders } from "./security-headers";

/** How long requests in progress get to finish. An event stream never does, and is then cut. */
const DRAIN_MS = 2000;
/** Longer than the minute for which proxies commonly keep an idle connection. */
const KEEP_ALIVE_MS = 65_000;

/** Sees each request before the app does, and says whether it has taken it. */
export type Interceptor = (request: http.IncomingMessage, response: http.ServerResponse) => boolean;

export interface ServerOptions {
  settings: Settings;
  /** Without them this is the development server, in which Next.js loads the routes. */
  routeFiles?: RouteFiles;
  /** The project's folder. Without it there are no pages, and Next.js is not loaded. */
  pagesDir?: string;
  intercept?: Interceptor;
}

export interface HttpServer {
  /** Not yet listening. */
  server: http.Server;
  close: () => Promise<void>;
}

export async function createHttpServer(options: ServerOptions): Promise<HttpServer> {
  const { settings, routeFiles, pagesDir, intercept } = options;
  const dev = routeFiles === undefined;
  const server = http.createServer({ keepAliveTimeout: KEEP_ALIVE_MS });
  const serveApi = routeFiles && apiListener(routeFiles);
  const pages = pagesDir ? await startPages(server, settings, { dir: pagesDir, dev }) : undefined;
  const filterProxyHeaders = proxyHeaderFilter(settings.trustedProxies);

  server.on("request", (request, response) => {
    filterProxyHeaders(request.headers, request.socket.remoteAddress);
    adaptRequest(request);
    setSecurityHeaders(request, response, settings, dev);
    if (intercept?.(request, response)) return;
    const { url = "/", method } = request;
    const isApi = isApiUrl(url);
    // A probe asks all day long.
    const isProbe = url === "/api/health" && method === "GET";
    if (!isProbe) observeRequest(request, response, isApi ? undefined : pages?.routeOf(url));
    if (serveApi && isApi && !isUntidy(url)) serveApi(request, response);
    else if (pages) pages.serve(request, response);
    else response.writeHead(404).end();
  });

  async function close(): Promise<void> {
    await Promise.race([once(server.close(), "close"), sleep(DRAIN_MS)]);
    server.closeAllConnections();
    await Promise.race([pages?.close(), sleep(DRAIN_MS)]);
  }
  return { server, close };
}
