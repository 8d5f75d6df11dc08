import type { IncomingMessage, RequestListener, Server, ServerResponse } from "node:http";
import compression from "compression";
import { log } from "@/lib/server/1-runtime/log/log";
import type { Settings } from "@/lib/server/1-runtime/process/settings";
import { REQUEST_ID_HEADER } from "@/lib/server/1-runtime/requests/gateway-headers";
import { isApiUrl } from "./gateway";
import { logConsoleErrors } from "./log-console-errors";
import { unlessOutage } from "./outage-page";
import { pageRouteFinder } from "./page-routes";

/** `compression` is typed for Express, but uses only what Node's own request and response have. */
type Middleware = (request: IncomingMessage, response: ServerResponse, proceed: () => void) => void;

export interface Pages {
  serve: RequestListener;
  /** The pattern of a URL's page, for the log. */
  routeOf: (url: string) => string | undefined;
  close: () => Promise<void>;
}

/** Next.js, on the project in `dir`. In development it reloads on change, and serves the API too. */
export async function startPages(
  httpServer: Server,
  { port, host }: Settings,
  { dir, dev }: { dir: string; dev: boolean },
): Promise<Pages> {
  // Imported late: Next.js and React read NODE_ENV as they load.
  const { default: next } = await import("next");
  const app = next({ dev, dir, port, hostname: host, httpServer });
  await app.prepare();
  if (!dev) logConsoleErrors();
  const handle = app.getRequestHandler();
  const compress = compression() as Middleware;

  const serve: RequestListener = (request, response) => {
    const answer = (): void => {
      handle(request, response).catch((error: unknown) => {
        log.error({ err: error, requestId: request.headers[REQUEST_ID_HEADER] }, "request failed");
        response.destroy();
      });
    };
    // Compressing would hold back the API's streams.
    if (isApiUrl(request.url)) answer();
    else void unlessOutage(request, response, () => compress(request, response, answer));
  };
  return { serve, routeOf: pageRouteFinder(dir), close: () => app.close() };
}
