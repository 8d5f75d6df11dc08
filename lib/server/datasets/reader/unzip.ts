import { setImmediate } from "node:timers/promises";
import { Unzip, UnzipInflate, type UnzipFile } from "fflate";
import { MAX_PRICE_FILE_BYTES } from "@/lib/contract/datasets";
import { FileRefusal, unreadable } from "./findings";

/** Deflate packs at most about 1,000 to 1, so one chunk cannot unpack to more than 16 MB. */
const CHUNK_BYTES = 16 * 1024;
const MAX_ENTRIES = 20;
/** Folders, and what macOS adds to every archive. */
const NOT_DATA = /\/$|^__MACOSX\/|(^|\/)\.DS_Store$/;

export function isZip(bytes: Buffer): boolean {
  return bytes.toString("latin1", 0, 4) === "PK\x03\x04";
}

/** The one file in a zip. Its size is counted as it unpacks, because the declared one may lie. */
export async function unzipOnlyFile(zip: Buffer): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  const seen = { entries: 0, files: 0, bytes: 0, whole: false };
  const onEntry = (file: UnzipFile): void => {
    if (++seen.entries > MAX_ENTRIES) throw unreadable("import.cause.zip.contents");
    if (NOT_DATA.test(file.name)) return;
    if (++seen.files > 1) throw unreadable("import.cause.zip.contents");
    file.ondata = (error, part, final) => {
      if (error) throw error;
      seen.bytes += part.length;
      if (seen.bytes > MAX_PRICE_FILE_BYTES) {
        const megabytes = MAX_PRICE_FILE_BYTES / 2 ** 20;
        throw new FileRefusal("too.large", "import.cause.zip.size", { megabytes });
      }
      parts.push(part);
      seen.whole = final && seen.bytes === (file.originalSize ?? seen.bytes);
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
  if (!seen.whole) throw unreadable("import.cause.zip.damaged");
  return Buffer.concat(parts);
}
