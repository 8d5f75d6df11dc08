import { languageOf } from "@/lib/contract/language";
import type { Method } from "@/lib/contract/route-contract";
import type { Caller } from "../accounts/caller";
import { callerOf } from "../accounts/sessions";
import { METHOD_HEADER, REQUEST_ID_HEADER } from "../runtime/gateway-headers";
import { openRequestOf } from "../runtime/open-requests";
import { ApiError } from "./api-error";
import { errorResponse } from "./error-response";
import { chooseErrorRendering } from "./formats/choose-rendering";
import { acceptedLanguage } from "./request-language";
import type { Exchange, Route } from "./route";
import { secureCookies } from "./secure-cookies";
import { translatorFor, type Translator } from "./translator";
import { serveWrite } from "./write-limits";

type NextHandler = (
  request: Request,
  context: { params: Promise<Record<string, unknown> | undefined> },
) => Promise<Response>;

export type Handlers = Record<Method | "HEAD" | "OPTIONS", NextHandler>;

/** Answers every method with `serve`, and every failure with an ErrorInfo. `pattern` is for the log. */
export function everyMethod(
  serve: (exchange: Exchange) => Promise<Response>,
  pattern?: string,
): Handlers {
  const handle: NextHandler = async (request, context) => {
    const open = openRequestOf(request.headers) ?? {};
    open.route = pattern;
    const url = new URL(request.url);
    const translator = (caller: Caller | null): Translator =>
      translatorFor(
        languageOf(url.searchParams.get("lang")) ??
          caller?.language ??
          acceptedLanguage(request.headers),
      );
    let caller: Caller | null = null;
    let response: Response;
    try {
      caller = await callerOf(request.headers);
      open.userId = caller?.id;
      const pathValues = Object.values((await context.params) ?? {});
      response = await serve({ request, url, pathValues, caller, t: translator(caller) });
    } catch (error) {
      response = errorResponse(
        error,
        translator(caller),
        request.headers.get(REQUEST_ID_HEADER) ?? "",
        chooseErrorRendering(request, url),
      );
    }
    secureCookies(response.headers, request.headers);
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
 * The handlers of one path. A route file exports them all, because Next.js would answer a missing
 * method itself, with no `Allow` and no ErrorInfo.
 */
export function methods(...routes: Route[]): Handlers {
  const byMethod = new Map<string, Route>(routes.map((route) => [route.contract.method, route]));
  const read = byMethod.get("GET");
  if (read) byMethod.set("HEAD", read);
  const allow = [...byMethod.keys(), "OPTIONS"].join(", ");
  const serve = async (exchange: Exchange): Promise<Response> => {
    const method = exchange.request.headers.get(METHOD_HEADER) ?? exchange.request.method;
    if (method === "OPTIONS") return new Response(null, { status: 204, headers: { allow } });
    const route = byMethod.get(method);
    if (route) return route === read ? route.serve(exchange) : serveWrite(route, exchange);
    throw new ApiError(405, "generic.method.not.allowed", {
      values: { allow },
      headers: { allow },
    });
  };
  return everyMethod(serve, routes[0] && `/api${routes[0].contract.path}`);
}
