import { isUtf8 } from "node:buffer";
import { unreadable } from "./findings";
import { eastAsianEncodingOf, isGarbled } from "./name-encodings";
import type { TableSubject } from "./table";

const SAMPLE_BYTES = 32 * 1024;
/** The commonest first. */
const CODE_PAGES = ["windows-1252", "windows-1250", "macintosh"];
/** How a workbook from before 2007, or one with a password, begins. */
const OLD_OFFICE_MARK = "d0cf11e0";

function textOf(bytes: Buffer, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // In one go, UTF-8 takes a fraction of the memory.
  if (encoding === "utf-8") return decoder.decode(bytes);
  // Without `stream`, some versions of Node take Windows-1252 for Latin-1, and lose the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Text that is mostly ASCII has a zero in every other byte. */
function utf16Of(sample: Buffer): string | undefined {
  const mark = sample.toString("hex", 0, 2);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (mark === "fffe" || zerosAt(1) > sample.length * 0.4) return "utf-16le";
  if (mark === "feff" || zerosAt(0) > sample.length * 0.4) return "utf-16be";
  return undefined;
}

/** One stray byte must not garble every other accent. */
function isMostlyUtf8(sample: Buffer): boolean {
  const beyondAscii = sample.toString("utf8").match(/\P{ASCII}/gu) ?? [];
  return beyondAscii.filter((character) => character === "\ufffd").length * 3 < beyondAscii.length;
}

/** No file names its code page, so take the one in which most of its words make sense. */
function codePageOf(sample: Buffer, { makesSense }: TableSubject): string {
  const scores = CODE_PAGES.map((codePage) => {
    const words = new Set(textOf(sample, codePage).match(/[\p{L}\P{ASCII}]+/gu));
    return [...words].filter(makesSense).length;
  });
  return CODE_PAGES[scores.indexOf(Math.max(...scores))] ?? "windows-1252";
}

function encodingOf(bytes: Buffer, subject: TableSubject): string {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const unicode = utf16Of(sample) ?? (isUtf8(bytes) && "utf-8");
  const known = unicode || (subject.holdsNames && eastAsianEncodingOf(bytes));
  if (known) return known;
  if (isMostlyUtf8(sample)) return "utf-8";
  const codePage = codePageOf(sample, subject);
  if (subject.holdsNames && !sample.includes(0) && isGarbled(textOf(sample, codePage)))
    throw unreadable("import.cause.encoding");
  return codePage;
}

/** The text of a file, without its byte-order mark. */
export function decode(bytes: Buffer, subject: TableSubject): string {
  if (bytes.toString("hex", 0, 4) === OLD_OFFICE_MARK) throw unreadable("import.cause.not.text");
  const text = textOf(bytes, encodingOf(bytes, subject));
  if (text.includes("\0")) throw unreadable("import.cause.not.text");
  return text;
}
