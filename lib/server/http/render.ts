import Negotiator from "negotiator";
import { FORMAT_HEADER } from "../runtime/gateway-headers";
import { ApiError } from "./api-error";
import { entityTagOf, listsTag } from "./entity-tag";
import { jsonResponse } from "./json-response";
import { Bytes, Reply } from "./reply";

const JSON_TYPE = "application/json";
const PRETTY_TYPE = "application/pretty+json";

export interface Rendering {
  pretty: boolean;
  /** The fields to keep; null for all. */
  fields: string[] | null;
}

function mediaTypeFor(headers: Headers): string | undefined {
  const suffix = headers.get(FORMAT_HEADER);
  if (suffix) return suffix === "json" ? JSON_TYPE : undefined;
  // JSON is always UTF-8, so a charset in the request is no reason to refuse.
  const accept = headers.get("accept")?.replace(/;\s*charset=[^,;]*/gi, "");
  if (!accept || accept === JSON_TYPE) return JSON_TYPE;
  return new Negotiator({ headers: { accept } }).mediaType([JSON_TYPE, PRETTY_TYPE]);
}

/** Runs before the handler, so that a request whose answer cannot be sent changes nothing. */
export function chooseRendering(headers: Headers, url: URL): Rendering {
  const mediaType = mediaTypeFor(headers);
  if (!mediaType) throw new ApiError(406, "generic.not.acceptable");
  const fields = url.searchParams.get("fields");
  return {
    pretty: mediaType === PRETTY_TYPE || url.searchParams.has("pretty"),
    fields: fields ? fields.split(",").map((name) => name.trim()) : null,
  };
}

/** Of a list, it narrows the items and keeps the envelope. */
function narrow(resource: object, fields: string[]): object {
  if ("content" in resource && Array.isArray(resource.content)) {
    return { ...resource, content: resource.content.map((item: object) => narrow(item, fields)) };
  }
  return Object.fromEntries(Object.entries(resource).filter(([name]) => fields.includes(name)));
}

/** Tags the answer, and says whether the caller already has it. */
function isCached(request: Request, content: string | Uint8Array, headers: Headers): boolean {
  const tag = entityTagOf(content);
  headers.set("etag", tag);
  const reads = request.method === "GET" || request.method === "HEAD";
  return reads && listsTag(request.headers.get("if-none-match"), tag);
}

export function render(
  result: unknown,
  request: Request,
  rendering: Rendering | undefined,
  headers: Headers,
): Response {
  if (result instanceof Response) return result;
  headers.set("cache-control", "private, no-cache");
  if (result === undefined) return new Response(null, { status: 204, headers });
  if (result instanceof Bytes) {
    if (isCached(request, result.content, headers))
      return new Response(null, { status: 304, headers });
    headers.set("content-type", result.contentType);
    return new Response(result.content, { headers });
  }
  const reply = result instanceof Reply ? (result as Reply<object>) : undefined;
  const resource = reply?.resource ?? (result as object);
  if (reply?.location) headers.set("location", reply.location);
  // The tag is that of the whole resource, so that any reading of it serves for If-Match.
  const whole = JSON.stringify(resource);
  if (isCached(request, whole, headers)) return new Response(null, { status: 304, headers });
  const shown = rendering?.fields ? narrow(resource, rendering.fields) : resource;
  const indent = rendering?.pretty ? 2 : 0;
  const json = shown === resource && indent === 0 ? whole : JSON.stringify(shown, null, indent);
  return jsonResponse(json, reply?.status ?? 200, headers);
}
