import { isUtf8 } from "node:buffer";
import { unreadable } from "./findings";
import { isZip, unzipOnlyFile } from "./unzip";

function encodingOf(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "fffe") return "utf-16le";
  if (mark === "feff") return "utf-16be";
  // Dates, numbers and known headers are ASCII, so they read the same in every Windows code page.
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

/** The text of an upload, without its byte-order mark. */
export async function decode(upload: Buffer): Promise<string> {
  const bytes = isZip(upload) ? await unzipOnlyFile(upload) : upload;
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (text.includes("\0")) throw unreadable("import.cause.not.text");
  return text;
}
