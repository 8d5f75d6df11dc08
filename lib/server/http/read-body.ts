import { ApiError, invalid, unreadableBody } from "./api-error";
import { violationAt } from "@/lib/contract/violations";

const MAX_JSON_BYTES = 1024 * 1024;
/** Room for a form's boundaries and its other fields, beside the file. */
const FORM_OVERHEAD_BYTES = 64 * 1024;

export interface UploadedFile {
  name: string;
  bytes: Buffer;
}

function tooLarge(maxBytes: number): ApiError {
  return new ApiError(413, "generic.body.too.large", { values: { megabytes: maxBytes / 2 ** 20 } });
}

/** Stops at the limit, whether or not the sender declared a length. */
async function readBytes(
  request: Request,
  maxBytes: number,
  refusal: ApiError,
): Promise<Buffer<ArrayBuffer>> {
  if (Number(request.headers.get("content-length")) > maxBytes) throw refusal;
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  while (reader) {
    const { done, value } = await reader.read().catch(() => Promise.reject(unreadableBody()));
    if (done) break;
    size += value.byteLength;
    if (size > maxBytes) {
      // The rest stays unread, so the connection cannot carry another request.
      throw new ApiError(413, refusal.key, {
        ...refusal.details,
        headers: { connection: "close" },
      });
    }
    chunks.push(value);
  }
  return Buffer.concat(chunks);
}

function requireMediaType(request: Request, expected: string): string {
  const header = request.headers.get("content-type") ?? "";
  if (header.split(";")[0]?.trim().toLowerCase() === expected) return header;
  throw new ApiError(415, "generic.media.type.unsupported", { values: { expected } });
}

export async function readJson(request: Request): Promise<unknown> {
  const bytes = await readBytes(request, MAX_JSON_BYTES, tooLarge(MAX_JSON_BYTES));
  if (bytes.length === 0) throw unreadableBody();
  requireMediaType(request, "application/json");
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    throw unreadableBody();
  }
}

export async function readUpload(
  request: Request,
  maxBytes: number,
): Promise<{ file: UploadedFile; fields: Record<string, unknown> }> {
  const contentType = requireMediaType(request, "multipart/form-data");
  const refusal = new ApiError(413, "generic.file.too.large", {
    values: { megabytes: maxBytes / 2 ** 20 },
  });
  const bytes = await readBytes(request, maxBytes + FORM_OVERHEAD_BYTES, refusal);
  const form = await new Response(bytes, { headers: { "content-type": contentType } })
    .formData()
    .catch(() => Promise.reject(unreadableBody()));
  const [file, ...moreFiles] = form.getAll("file");
  if (file === undefined || typeof file === "string" || moreFiles.length > 0) {
    throw invalid(violationAt("file", "oneFile"));
  }
  if (file.size > maxBytes) throw refusal;
  // A browser's form sends its blank fields too.
  const fields = [...form].filter(([name, value]) => name !== "file" && value !== "");
  return {
    file: { name: file.name, bytes: Buffer.from(await file.arrayBuffer()) },
    fields: Object.fromEntries(fields),
  };
}
