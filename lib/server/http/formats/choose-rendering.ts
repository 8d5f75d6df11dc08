import Negotiator from "negotiator";
import type { RouteContract } from "@/lib/contract/route-contract";
import { FORMAT_HEADER } from "../../runtime/gateway-headers";
import { ApiError } from "../api-error";
import { csvLayoutOf, type CsvLayout } from "./csv";

const JSON_TYPE = "application/json";
const PRETTY_TYPE = "application/pretty+json";
export const CSV_TYPE = "text/csv";
const TYPE_OF_SUFFIX: Readonly<Record<string, string>> = { json: JSON_TYPE, csv: CSV_TYPE };

export interface Rendering {
  pretty: boolean;
  /** The fields to keep; null for all. */
  fields: string[] | null;
  /** Set where the answer is to be CSV. */
  csv: CsvLayout | null;
  download: boolean;
}

function mediaTypeFor(headers: Headers, download: boolean): string | undefined {
  const suffix = headers.get(FORMAT_HEADER);
  if (download) return suffix === null || suffix === "csv" ? CSV_TYPE : undefined;
  if (suffix) return TYPE_OF_SUFFIX[suffix];
  // Every answer is UTF-8, so a charset in the request is no reason to refuse.
  const accept = headers.get("accept")?.replace(/;\s*charset=[^,;]*/gi, "");
  if (!accept || accept === JSON_TYPE) return JSON_TYPE;
  return new Negotiator({ headers: { accept } }).mediaType([JSON_TYPE, PRETTY_TYPE, CSV_TYPE]);
}

/** Runs before the handler, so that a request whose answer cannot be sent changes nothing. */
export function chooseRendering(
  { response, jsonOnly }: RouteContract,
  request: Request,
  { searchParams }: URL,
): Rendering | undefined {
  if (!response) return undefined;
  const download = searchParams.has("download") && ["GET", "HEAD"].includes(request.method);
  const mediaType = mediaTypeFor(request.headers, download);
  if (!mediaType || (jsonOnly && mediaType === CSV_TYPE))
    throw new ApiError(406, "generic.not.acceptable");
  const listed = searchParams.get("fields");
  const fields = listed ? listed.split(",").map((name) => name.trim()) : null;
  return {
    pretty: mediaType === PRETTY_TYPE || searchParams.has("pretty"),
    fields,
    csv: mediaType === CSV_TYPE ? csvLayoutOf(response, searchParams, fields) : null,
    download,
  };
}
