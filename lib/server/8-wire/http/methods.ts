import { languageOf } from "@/lib/contract/language";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { translatorFor, type Translator } from "@/lib/server/1-runtime/answers/translator";
import { REQUEST_ID_HEADER } from "@/lib/server/1-runtime/requests/gateway-headers";
import { openRequestOf } from "@/lib/server/1-runtime/requests/open-requests";
import { acceptedLanguage } from "@/lib/server/1-runtime/requests/request-language";
import type { Caller } from "@/lib/server/2-callers/caller";
import { callerOf } from "@/lib/server/2-callers/sessions";
import { errorResponse } from "./error-response";
import { chooseErrorRendering } from "./formats/choose-rendering";
import type { RequestContext, Route } from "./route";
import { secureCookies } from "./secure-cookies";
import { serveWrite } from "./write-limits";

type Params = Record<string, unknown> | undefined;
type Handler = (request: Request, context: { params: Promise<Params> }) => Promise<Response>;

const ROUTE_METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"] as const;
type RouteMethod = (typeof ROUTE_METHODS)[number];
export type Handlers = Record<RouteMethod, Handler>;

export function isRouteMethod(method: string): method is RouteMethod {
  return (ROUTE_METHODS as readonly string[]).includes(method);
}

/** Answers every method with `serve`, and every failure with an ErrorInfo. `pattern` is for the log. */
export function everyMethod(
  serve: (context: RequestContext) => Response | Promise<Response>,
  pattern?: string,
): Handlers {
  const handle: Handler = async (request, { params }) => {
    const open = openRequestOf(request.headers) ?? {};
    open.route = pattern;
    const url = new URL(request.url);
    const translator = (caller: Caller | null): Translator =>
      translatorFor(
        languageOf(url.search && url.searchParams.get("lang")) ??
          caller?.language ??
          acceptedLanguage(request.headers),
      );
    let caller: Caller | null = null;
    let response: Response;
    try {
      caller = await callerOf(request.headers);
      open.userId = caller?.id;
      const pathValues = Object.values((await params) ?? {});
      response = await serve({ request, url, pathValues, caller, t: translator(caller) });
    } catch (error) {
      response = errorResponse(
        error,
        translator(caller),
        request.headers.get(REQUEST_ID_HEADER) ?? "",
        chooseErrorRendering(request, url),
      );
    }
    secureCookies(response, request.headers);
    if (request.method !== "HEAD") return response;
    await response.body?.cancel();
    return new Response(null, response);
  };
  return {
    GET: handle,
    HEAD: handle,
    POST: handle,
    PUT: handle,
    PATCH: handle,
    DELETE: handle,
    OPTIONS: handle,
  };
}

/**
 * The handlers of one path. A route file exports them all, so that a method which the path lacks is
 * answered with `Allow` and an ErrorInfo.
 */
export function methods(...routes: Route[]): Handlers {
  const byMethod = new Map<string, Route>(routes.map((route) => [route.contract.method, route]));
  const read = byMethod.get("GET");
  if (read) byMethod.set("HEAD", read);
  const allow = [...byMethod.keys(), "OPTIONS"].join(", ");
  const serve = (context: RequestContext): Response | Promise<Response> => {
    const { method } = context.request;
    if (method === "OPTIONS") return new Response(null, { status: 204, headers: { allow } });
    const route = byMethod.get(method);
    if (route) return route === read ? route.serve(context) : serveWrite(route, context);
    throw new ApiError(405, "generic.method.not.allowed", {
      values: { allow },
      headers: { allow },
    });
  };
  return everyMethod(serve, routes[0] && `/api${routes[0].contract.path}`);
}
