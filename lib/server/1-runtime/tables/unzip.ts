import { setImmediate } from "node:timers/promises";
import { Unzip, UnzipInflate, type UnzipFile } from "fflate";
import { FileRefusal, unreadable } from "./findings";

/** Deflate packs at most about 1,000 to 1, so one chunk cannot unpack to more than 16 MB. */
const CHUNK_BYTES = 16 * 1024;
const MAX_ENTRIES = 500;
/** Folders, and what macOS adds to every archive. */
const NOT_DATA = /\/$|^__MACOSX\/|(^|\/)\.DS_Store$/;

export function isZip(bytes: Buffer): boolean {
  return bytes.toString("latin1", 0, 4) === "PK\x03\x04";
}

/** A zip's files by name. Their size is counted as they unpack, because the declared one may lie. */
export async function unzipFiles(zip: Buffer, maxBytes: number): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  const seen = { entries: 0, files: 0, bytes: 0 };
  const onEntry = (file: UnzipFile): void => {
    if (++seen.entries > MAX_ENTRIES) throw unreadable("import.cause.zip.contents");
    if (NOT_DATA.test(file.name)) return;
    seen.files += 1;
    const parts: Uint8Array[] = [];
    file.ondata = (error, part, final) => {
      if (error) throw error;
      seen.bytes += part.length;
      if (seen.bytes > maxBytes) {
        const megabytes = maxBytes / 2 ** 20;
        throw new FileRefusal("too.large", "import.cause.zip.size", { megabytes });
      }
      parts.push(part);
      if (!final) return;
      const bytes = Buffer.concat(parts);
      if (bytes.length === (file.originalSize ?? bytes.length)) files.set(file.name, bytes);
    };
    file.start();
  };
  const unzip = new Unzip(onEntry);
  unzip.register(UnzipInflate);
  try {
    for (let at = 0; at < zip.length; at += CHUNK_BYTES) {
      unzip.push(zip.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= zip.length);
      await setImmediate();
    }
  } catch (error) {
    throw error instanceof FileRefusal ? error : unreadable("import.cause.zip.damaged");
  }
  if (files.size === 0 || files.size < seen.files) throw unreadable("import.cause.zip.damaged");
  return files;
}
