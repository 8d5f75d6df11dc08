import type { IncomingMessage, RequestListener } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import { isRouteMethod } from "../http/methods";
import { pathOf } from "./gateway";
import { routeFinder, type RouteFiles } from "./route-table";

/** Of every Request's URL. The adapter would take it from Host, and refuse a probe that sends none. */
const ORIGIN = "http://localhost";

/** The adapter reads `rawHeaders` too, which still hold what the gateway has removed as forged. */
function restateRawHeaders(request: IncomingMessage): void {
  const raw: string[] = [];
  for (const name in request.headers) raw.push(name, String(request.headers[name]));
  request.rawHeaders = raw;
}

/**
 * Calls the exports of the files in `app/api`, as Next.js does in development. The adapter replaces
 * the global Request and Response with ones that make no stream until one is asked for.
 */
export function apiListener(files: RouteFiles): RequestListener {
  const findRoute = routeFinder(files);
  const listener = getRequestListener(
    (request, { incoming }) => {
      const match = findRoute(pathOf(incoming.url).slice(ORIGIN.length));
      if (!match) throw new Error("app/api has no route for unknown paths");
      const { method } = request;
      // Each export answers a method that its path lacks with a 405.
      const handler = match.handlers[isRouteMethod(method) ? method : "OPTIONS"];
      return handler(request, { params: Promise.resolve(Object.fromEntries(match.params)) });
    },
    {
      // It would cut off a large upload that was refused, before its sender had read why.
      autoCleanupIncoming: false,
      // The route wrapper answers every failure but its own.
      errorHandler(error) {
        logFailure(error, "request failed");
        return new Response(null, { status: 500 });
      },
    },
  );
  return (request, response) => {
    restateRawHeaders(request);
    request.url = ORIGIN + String(request.url);
    void listener(request, response);
  };
}
