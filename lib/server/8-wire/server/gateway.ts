import type { IncomingMessage } from "node:http";
import { FORMAT_HEADER } from "@/lib/server/1-runtime/requests/gateway-headers";

const FORMAT_SUFFIX = /^(?<bare>\/api(?:\/.*[^/])?)\.(?<format>json|xml|csv)$/;
const DOT_SEGMENT = /\/(?:\.|%2e){1,2}(?:\/|$)/i;
const UNTIDY = /\/\/|\\|\/$/;
const UNREADABLE_PATH = "/api/-/unreadable-path";

/** Whether a request's URL is `/api` or lies under it. */
export function isApiUrl(url = ""): boolean {
  return /^\/api(?:[/?]|$)/.test(url);
}

export function pathOf(url = "/"): string {
  const end = url.search(/[?#]/);
  return end < 0 ? url : url.slice(0, end);
}

/** It has a doubled, reversed or final slash, and Next.js redirects it to the path without. */
export function isUntidy(url: string): boolean {
  return UNTIDY.test(pathOf(url));
}

function isDecodable(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}

/** "/a/../b" is "/b", and so is "http://host/b", the form in which a proxy may ask. */
function resolved(url: string): string {
  const isPath = url.startsWith("/");
  if (isPath && !DOT_SEGMENT.test(pathOf(url))) return url;
  const parsed = URL.parse(isPath ? `http://localhost${url}` : url);
  return parsed ? parsed.pathname + parsed.search : url;
}

/** Leaves an API request with the path of its route: a format's suffix moves to a header. */
export function adaptRequest(request: Pick<IncomingMessage, "url" | "headers">): void {
  const { headers } = request;
  if (FORMAT_HEADER in headers) Reflect.deleteProperty(headers, FORMAT_HEADER);
  const url = resolved(request.url ?? "/");
  const path = pathOf(url);
  const { bare = path, format } = FORMAT_SUFFIX.exec(path)?.groups ?? {};
  if (!isApiUrl(bare)) {
    request.url = url;
    return;
  }
  // Taking the suffix off "/api/users/..json" has left a dot segment.
  const isReadable = isDecodable(bare) && !DOT_SEGMENT.test(bare);
  // The query is kept even for an unreadable path, as it may name the language of the error.
  request.url = (isReadable ? bare : UNREADABLE_PATH) + url.slice(path.length);
  if (format !== undefined) headers[FORMAT_HEADER] = format;
}
