import type { RouteContract } from "@/lib/contract/route-contract";
import { violationAt } from "@/lib/contract/violations";
import {
  ApiError,
  invalid,
  unreadableBody,
  unsupportedType,
} from "@/lib/server/1-runtime/answers/api-error";
import type { UploadedFile } from "@/lib/server/1-runtime/requests/uploaded-file";
import { readCsvBody } from "./formats/bodies/csv-body";
import { readFormBody } from "./formats/bodies/form-body";
import { readJsonBody } from "./formats/bodies/json-body";
import { MAX_BODY_BYTES } from "./formats/bodies/limits";
import { typedBySchema } from "./formats/bodies/typed-by-schema";
import { readXmlBody } from "./formats/bodies/xml-body";
import { CSV_TYPE, FORM_TYPE, isXmlType, JSON_TYPE, XML_TYPE } from "./formats/media-types";

const UPLOAD_TYPE = "multipart/form-data";
/** Room for a form's boundaries and its other fields, beside the file. */
const FORM_OVERHEAD_BYTES = 64 * 1024;

/** What a request's body holds, not yet checked. */
export interface Sent {
  fields: unknown;
  file?: UploadedFile;
}

export const NOTHING_SENT: Sent = { fields: undefined };

function tooLarge(maxBytes: number): ApiError {
  return new ApiError(413, "generic.body.too.large", { values: { megabytes: maxBytes / 2 ** 20 } });
}

/** Stops at the limit, whether or not the sender declared a length. */
async function readBytes(
  request: Request,
  maxBytes: number,
  refusal: () => ApiError,
): Promise<Buffer<ArrayBuffer>> {
  const declared = request.headers.get("content-length");
  if (Number(declared) > maxBytes) throw refusal();
  // Node ends a body at its declared length, and a small one needs no stream.
  if (declared !== null && Number(declared) <= MAX_BODY_BYTES) {
    const whole = await request.arrayBuffer().catch(() => Promise.reject(unreadableBody()));
    return Buffer.from(whole);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  while (reader) {
    const { done, value } = await reader.read().catch(() => Promise.reject(unreadableBody()));
    if (done) break;
    size += value.byteLength;
    if (size > maxBytes) {
      // The rest stays unread, so the connection cannot carry another request.
      const { key, details } = refusal();
      throw new ApiError(413, key, { ...details, headers: { connection: "close" } });
    }
    chunks.push(value);
  }
  return Buffer.concat(chunks);
}

function contentTypeOf({ headers }: Request): { header: string; type?: string; charset?: string } {
  const header = headers.get("content-type") ?? "";
  const charset = /;\s*charset="?([^\s";]+)/i.exec(header)?.[1];
  return { header, type: header.split(";")[0]?.trim().toLowerCase(), charset };
}

/** The values that the same body would have in JSON, not yet checked. */
async function readBody(request: Request, { body, jsonOnly }: RouteContract): Promise<unknown> {
  if (!body) return undefined;
  const bytes = await readBytes(request, MAX_BODY_BYTES, () => tooLarge(MAX_BODY_BYTES));
  if (bytes.length === 0) throw unreadableBody();
  const { type, charset } = contentTypeOf(request);
  if (type === JSON_TYPE) return readJsonBody(bytes);
  if (jsonOnly) throw unsupportedType(JSON_TYPE);
  if (isXmlType(type)) return typedBySchema(readXmlBody(bytes, charset), body);
  if (type === FORM_TYPE)
    return typedBySchema(readFormBody(bytes, charset), body, { blankIsNone: true });
  if (type === CSV_TYPE) return readCsvBody(bytes, body, charset);
  throw unsupportedType(JSON_TYPE, XML_TYPE, FORM_TYPE, CSV_TYPE);
}

async function readUpload(request: Request, maxBytes: number): Promise<Sent> {
  const { header, type } = contentTypeOf(request);
  if (type !== UPLOAD_TYPE) throw unsupportedType(UPLOAD_TYPE);
  const refusal = (): ApiError =>
    new ApiError(413, "generic.file.too.large", {
      values: { megabytes: maxBytes / 2 ** 20 },
    });
  const bytes = await readBytes(request, maxBytes + FORM_OVERHEAD_BYTES, refusal);
  const form = await new Response(bytes, { headers: { "content-type": header } })
    .formData()
    .catch(() => Promise.reject(unreadableBody()));
  const [file, ...moreFiles] = form.getAll("file");
  if (file === undefined || typeof file === "string" || moreFiles.length > 0) {
    throw invalid(violationAt("file", "oneFile"));
  }
  if (file.size > maxBytes) throw refusal();
  // A browser's form sends its blank fields too.
  const fields = [...form].filter(([name, value]) => name !== "file" && value !== "");
  return {
    file: { name: file.name, bytes: Buffer.from(await file.arrayBuffer()) },
    fields: Object.fromEntries(fields),
  };
}

export async function readSent(contract: RouteContract, request: Request): Promise<Sent> {
  const { upload } = contract;
  return upload
    ? readUpload(request, upload.maxBytes)
    : { fields: await readBody(request, contract) };
}
