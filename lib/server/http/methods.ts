import { languageOf } from "@/lib/contract/language";
import type { Method } from "@/lib/contract/route-contract";
import type { Caller } from "../accounts/caller";
import { callerOf } from "../accounts/sessions";
import { METHOD_HEADER } from "../runtime/gateway-headers";
import { newId } from "../runtime/new-id";
import { ApiError } from "./api-error";
import { errorResponse } from "./error-response";
import { chooseErrorRendering } from "./formats/choose-rendering";
import { acceptedLanguage } from "./request-language";
import type { Exchange, Route } from "./route";
import { secureCookies } from "./secure-cookies";
import { translatorFor, type Translator } from "./translator";

type NextHandler = (
  request: Request,
  context: { params: Promise<Record<string, unknown> | undefined> },
) => Promise<Response>;

export type Handlers = Record<Method | "HEAD" | "OPTIONS", NextHandler>;

/** Answers every method with `serve`, and every failure with an ErrorInfo. */
export function everyMethod(serve: (exchange: Exchange) => Promise<Response>): Handlers {
  const handle: NextHandler = async (request, context) => {
    const requestId = newId();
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
      const pathValues = Object.values((await context.params) ?? {});
      response = await serve({ request, url, pathValues, caller, t: translator(caller) });
    } catch (error) {
      response = errorResponse(
        error,
        translator(caller),
        requestId,
        chooseErrorRendering(request, url),
      );
    }
    response.headers.set("x-request-id", requestId);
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
  return everyMethod(async (exchange) => {
    const method = exchange.request.headers.get(METHOD_HEADER) ?? exchange.request.method;
    if (method === "OPTIONS") return new Response(null, { status: 204, headers: { allow } });
    const route = byMethod.get(method);
    if (route) return route.serve(exchange);
    throw new ApiError(405, "generic.method.not.allowed", {
      values: { allow },
      headers: { allow },
    });
  });
}
