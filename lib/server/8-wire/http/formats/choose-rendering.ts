import Negotiator from "negotiator";
import type { RouteContract } from "@/lib/contract/route-contract";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { FORMAT_HEADER } from "@/lib/server/1-runtime/requests/gateway-headers";
import { csvLayoutOf, type CsvLayout } from "./csv";
import { CSV_TYPE, JSON_TYPE, PRETTY_TYPE, TEXT_XML_TYPE, XML_TYPE } from "./media-types";

const JSON_TYPES = [JSON_TYPE, PRETTY_TYPE];
const ALL_TYPES = [...JSON_TYPES, XML_TYPE, CSV_TYPE, TEXT_XML_TYPE];
const TYPE_OF_SUFFIX: Readonly<Record<string, string>> = {
  json: JSON_TYPE,
  xml: XML_TYPE,
  csv: CSV_TYPE,
};

export interface Rendering {
  mediaType: string;
  pretty: boolean;
  /** The fields to keep; null for all. */
  fields: string[] | null;
  /** Set where the answer is to be CSV. */
  csv: CsvLayout | null;
  download: boolean;
}

export const PLAIN_JSON: Rendering = {
  mediaType: JSON_TYPE,
  pretty: false,
  fields: null,
  csv: null,
  download: false,
};

/** A browser's address bar ranks XML above the rest, though nobody chose it. */
function isFromAddressBar(accept: string): boolean {
  return accept.includes("text/html") && accept.includes("application/xhtml+xml");
}

function askedType(headers: Headers, offers: string[]): string | undefined {
  const suffix = headers.get(FORMAT_HEADER);
  if (suffix) return offers.find((offer) => offer === TYPE_OF_SUFFIX[suffix]);
  // Every answer is UTF-8, so a charset in the request is no reason to refuse.
  const accept = headers.get("accept")?.replace(/;\s*charset=[^,;]*/gi, "");
  if (!accept || accept === JSON_TYPE || isFromAddressBar(accept)) return JSON_TYPE;
  return new Negotiator({ headers: { accept } }).mediaType(offers);
}

function downloadType(headers: Headers, offers: string[]): string | undefined {
  const suffix = headers.get(FORMAT_HEADER) ?? "csv";
  return suffix === "csv" && offers.includes(CSV_TYPE) ? CSV_TYPE : undefined;
}

function renderingAs(asked: string, { searchParams }: URL): Rendering {
  return {
    ...PLAIN_JSON,
    mediaType: asked === PRETTY_TYPE ? JSON_TYPE : asked,
    pretty: asked === PRETTY_TYPE || searchParams.has("pretty"),
  };
}

/** Runs before the handler, so that a request whose answer cannot be sent changes nothing. */
export function chooseRendering(
  { response, jsonOnly }: RouteContract,
  request: Request,
  url: URL,
): Rendering | undefined {
  if (!response) return undefined;
  const { searchParams } = url;
  const offers = jsonOnly ? JSON_TYPES : ALL_TYPES;
  const download = searchParams.has("download") && ["GET", "HEAD"].includes(request.method);
  const asked = (download ? downloadType : askedType)(request.headers, offers);
  if (!asked) {
    throw new ApiError(406, "generic.not.acceptable", {
      values: { offers: download && !jsonOnly ? CSV_TYPE : offers.join(", ") },
    });
  }
  const listed = searchParams.get("fields");
  const fields = listed ? listed.split(",").map((name) => name.trim()) : null;
  const csv = asked === CSV_TYPE ? csvLayoutOf(response, searchParams, fields) : null;
  return { ...renderingAs(asked, url), fields, csv, download };
}

/** An error always gets out: as JSON, if the format asked for is CSV or none of ours. */
export function chooseErrorRendering({ headers }: Request, url: URL): Rendering {
  const asked = askedType(headers, ALL_TYPES) ?? JSON_TYPE;
  return renderingAs(asked === CSV_TYPE ? JSON_TYPE : asked, url);
}
