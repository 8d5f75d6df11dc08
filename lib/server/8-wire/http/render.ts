import type { RouteContract } from "@/lib/contract/route-contract";
import { Bytes, Reply } from "@/lib/server/1-runtime/answers/reply";
import { entityTagOf, listsTag, stableTagOf } from "./entity-tag";
import { PLAIN_JSON, type Rendering } from "./formats/choose-rendering";
import { csvHeader, csvRows, rowsIn } from "./formats/csv";
import { documentOf } from "./formats/document";
import { JSON_TYPE } from "./formats/media-types";
import { textResponse } from "./text-response";

/** Of a list, it narrows the items and keeps the envelope. */
function narrow(resource: object, fields: string[]): object {
  if ("content" in resource && Array.isArray(resource.content)) {
    return { ...resource, content: resource.content.map((item: object) => narrow(item, fields)) };
  }
  return Object.fromEntries(Object.entries(resource).filter(([name]) => fields.includes(name)));
}

/** Tags the answer, and says whether the caller already has it. */
function isCached(request: Request, tag: string, headers: Headers): boolean {
  headers.set("etag", tag);
  const reads = request.method === "GET" || request.method === "HEAD";
  return reads && listsTag(request.headers.get("if-none-match"), tag);
}

function textOf(resource: object, rendering: Rendering): string {
  const { csv, fields } = rendering;
  if (csv) return csvHeader(csv) + csvRows(rowsIn(resource, csv), csv);
  return documentOf("response", fields ? narrow(resource, fields) : resource, rendering);
}

export function render(
  contract: RouteContract,
  result: unknown,
  request: Request,
  headers: Headers,
  rendering = PLAIN_JSON,
): Response {
  if (result instanceof Response) return result;
  headers.set("cache-control", "private, no-cache");
  if (result === undefined) return new Response(null, { status: 204, headers });
  if (result instanceof Bytes) {
    for (const [name, value] of Object.entries(result.headers)) headers.set(name, value);
    if (isCached(request, entityTagOf(result.content), headers))
      return new Response(null, { status: 304, headers });
    headers.set("content-type", result.contentType);
    return new Response(result.content, { headers });
  }
  headers.set("vary", "Accept, Accept-Language");
  const reply = result instanceof Reply ? (result as Reply<object>) : undefined;
  const resource = reply?.resource ?? (result as object);
  if (reply?.location) headers.set("location", reply.location);
  const text = textOf(resource, rendering);
  const isPlainJson = rendering.mediaType === JSON_TYPE && !rendering.pretty && !rendering.fields;
  const stableTag = stableTagOf(contract, resource, isPlainJson ? text : undefined);
  const tag = entityTagOf(rendering.mediaType + text, stableTag);
  if (isCached(request, tag, headers)) return new Response(null, { status: 304, headers });
  return textResponse(text, rendering.mediaType, reply?.status ?? 200, headers);
}
