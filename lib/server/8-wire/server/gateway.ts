import type { IncomingMessage } from "node:http";
import { FORMAT_HEADER, METHOD_HEADER } from "@/lib/server/1-runtime/requests/gateway-headers";

export const NEXT_METHODS = new Set(["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"]);
const FORMAT_SUFFIX = /^(?<bare>\/api(?:\/.*[^/])?)\.(?<format>json|xml|csv)$/;
const UNREADABLE_PATH = "/api/-/unreadable-path";

type GatewayRequest = Pick<IncomingMessage, "url" | "method" | "headers">;

/** Whether a request's URL is `/api` or lies under it. */
export function isApiUrl(url = ""): boolean {
  return /^\/api(?:[/?]|$)/.test(url);
}

function isDecodable(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}

/**
 * Restates a request so that the route wrapper gets to answer it. Left alone, Next.js answers an
 * undecodable path or an unusual method itself, and not with an ErrorInfo.
 */
export function adaptRequest(request: GatewayRequest): void {
  const { headers, url = "/", method = "GET" } = request;
  Reflect.deleteProperty(headers, METHOD_HEADER);
  Reflect.deleteProperty(headers, FORMAT_HEADER);

  const [path = ""] = url.split("?", 1);
  const { bare = path, format } = FORMAT_SUFFIX.exec(path)?.groups ?? {};
  if (!isApiUrl(bare)) return;
  // The query is kept even for an unreadable path, as it may name the language of the error.
  request.url = (isDecodable(bare) ? bare : UNREADABLE_PATH) + url.slice(path.length);
  if (format !== undefined) headers[FORMAT_HEADER] = format;
  if (!NEXT_METHODS.has(method)) {
    headers[METHOD_HEADER] = method;
    request.method = "OPTIONS";
  }
}
