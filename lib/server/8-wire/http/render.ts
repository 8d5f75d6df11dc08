import type { RouteContract } from "@/lib/contract/route-contract";
import { Bytes, Reply } from "@/lib/server/1-runtime/answers/reply";
import { digestOf, listsTag, stableTagOf } from "./entity-tag";
import { PLAIN_JSON, type Rendering } from "./formats/choose-rendering";
import { csvHeader, csvRows, rowsIn } from "./formats/csv";
import { documentOf } from "./formats/document";
import { JSON_TYPE, utf8Type } from "./formats/media-types";

const CACHE_CONTROL = "private, no-cache";

/** A resource in one format. */
export interface Representation {
  content: Buffer<ArrayBuffer>;
  mediaType: string;
  /** "state.variant": a cache compares all of it, so it never mixes formats; If-Match only the state. */
  tag: string;
}

/** Of a list, it narrows the items and keeps the envelope. */
function narrow(resource: object, fields: string[]): object {
  if ("content" in resource && Array.isArray(resource.content)) {
    return { ...resource, content: resource.content.map((item: object) => narrow(item, fields)) };
  }
  return Object.fromEntries(Object.entries(resource).filter(([name]) => fields.includes(name)));
}

function textOf(resource: object, rendering: Rendering): string {
  const { csv, fields } = rendering;
  if (csv) return csvHeader(csv) + csvRows(rowsIn(resource, csv), csv);
  return documentOf("response", fields ? narrow(resource, fields) : resource, rendering);
}

export function represent(
  contract: RouteContract,
  resource: object,
  rendering = PLAIN_JSON,
): Representation {
  const { mediaType } = rendering;
  // Encoded once, for the digest, the length and the socket.
  const content = Buffer.from(textOf(resource, rendering));
  const isPlainJson = mediaType === JSON_TYPE && !rendering.pretty && !rendering.fields;
  const stableTag = stableTagOf(contract, resource, isPlainJson ? content : undefined);
  // Where the state's tag is the digest of these very bytes, a second digest would add nothing.
  const isState = isPlainJson && !contract.volatile?.length;
  const variant = isState ? "json" : digestOf(digestOf(content) + mediaType);
  return { content, mediaType, tag: `"${stableTag}.${variant}"` };
}

function callerHas(tag: string, { method, headers }: Request): boolean {
  return (method === "GET" || method === "HEAD") && listsTag(headers.get("if-none-match"), tag);
}

/** The headers are a plain object, which the adapter passes to Node as it is. */
export function respond(
  { content, mediaType, tag }: Representation,
  request: Request,
  reply?: Reply<object>,
): Response {
  const headers: Record<string, string> = {
    "cache-control": CACHE_CONTROL,
    vary: "Accept, Accept-Language",
    etag: tag,
  };
  if (reply?.location) headers.location = reply.location;
  if (callerHas(tag, request)) return new Response(null, { status: 304, headers });
  headers["content-type"] = utf8Type(mediaType);
  headers["content-length"] = String(content.length);
  return new Response(content, { status: reply?.status ?? 200, headers });
}

function respondWithBytes(
  { content, contentType, headers: own }: Bytes,
  request: Request,
): Response {
  const headers = { "cache-control": CACHE_CONTROL, ...own, etag: `"${digestOf(content)}"` };
  if (callerHas(headers.etag, request)) return new Response(null, { status: 304, headers });
  return new Response(content, { headers: { ...headers, "content-type": contentType } });
}

/** The answer to whatever a handler returns. */
export function render(
  contract: RouteContract,
  result: unknown,
  request: Request,
  rendering?: Rendering,
): Response {
  if (result === undefined)
    return new Response(null, { status: 204, headers: { "cache-control": CACHE_CONTROL } });
  if (result instanceof Bytes) return respondWithBytes(result, request);
  if (result instanceof Response) return result;
  const reply = result instanceof Reply ? (result as Reply<object>) : undefined;
  return respond(
    represent(contract, reply?.resource ?? (result as object), rendering),
    request,
    reply,
  );
}
