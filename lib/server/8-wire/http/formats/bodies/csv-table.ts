import { isUtf8 } from "node:buffer";
import { unreadableBody } from "@/lib/server/1-runtime/answers/api-error";
import { decode } from "@/lib/server/1-runtime/tables/decode";
import { FileRefusal } from "@/lib/server/1-runtime/tables/findings";
import { MAX_TOP_ROWS } from "@/lib/server/1-runtime/tables/limits";
import { readTable } from "@/lib/server/1-runtime/tables/read-table";
import {
  widthOf,
  type Row,
  type Table,
  type TableSubject,
} from "@/lib/server/1-runtime/tables/table";
import { readTextTable, SEPARATORS } from "@/lib/server/1-runtime/tables/text-table";
import { bodyText } from "./body-text";
import { MAX_BODY_BYTES, MAX_CSV_COLUMNS, MAX_CSV_ROWS } from "./limits";

/** A lost byte, or another script read as Latin: a long run or a whole word without a plain letter. */
const GARBLED = /\ufffd|\P{ASCII}{5}|(?<![\p{L}\P{ASCII}])\P{ASCII}{4}(?!\p{L})/u;

export interface HeadedTable {
  header: string[];
  rows: Row[];
  separator: string | null;
}

type IsColumn = (heading: string) => boolean;

function subjectOf(isColumn: IsColumn): TableSubject {
  const splitsHeader = (line: string, separator: string): boolean =>
    line.includes(separator) && line.split(separator, MAX_CSV_COLUMNS).some(isColumn);
  return {
    makesSense: (word) => /^\p{L}([\p{Ll}’ºª]+|[\p{Lu}’]+)$/u.test(word),
    separatorsIn: (lines) =>
      SEPARATORS.filter((separator) => lines.some((line) => splitsHeader(line, separator))),
    isTypical: (cells) => cells.slice(0, MAX_CSV_COLUMNS).some(isColumn),
    maxUnpackedBytes: MAX_BODY_BYTES,
  };
}

/** A body has no preview in which a wrong guess at its encoding would show, so that is refused. */
function textOf(bytes: Buffer, charset: string | undefined, subject: TableSubject): string {
  // Clients add "charset=utf-8" unasked, whatever the file is in.
  if (charset !== undefined && !/^utf-?(8|16)$/i.test(charset)) return bodyText(bytes, charset);
  const text = decode(bytes, subject);
  const isUtf16 = bytes.includes(0);
  if (isUtf16 || isUtf8(bytes)) return text;
  const at = text.split(/\r\n?|\n/).findIndex((line) => GARBLED.test(line));
  if (at < 0) return text;
  throw unreadableBody("body.cause.csv.encoding", { line: at + 1 });
}

/** Anything else above the header may be data, as after sorting a sheet, and must not be dropped. */
function isTitle(row: Row, header: Row): boolean {
  return widthOf(row) < widthOf(header) || (widthOf(row) === 1 && row.cells.join("").includes(" "));
}

function headed({ rows, separator }: Table, isColumn: IsColumn): HeadedTable | undefined {
  if (rows.length > MAX_CSV_ROWS || rows.some((row) => widthOf(row) > MAX_CSV_COLUMNS)) {
    throw unreadableBody("body.cause.csv.size", { rows: MAX_CSV_ROWS, columns: MAX_CSV_COLUMNS });
  }
  const cellsOf = (row: Row): string[] => row.cells.slice(0, widthOf(row));
  const scores = rows.slice(0, MAX_TOP_ROWS).map((row) => cellsOf(row).filter(isColumn).length);
  const at = scores.indexOf(Math.max(1, ...scores));
  const header = rows[at];
  if (!header || !rows.slice(0, at).every((row) => isTitle(row, header))) return undefined;
  return { header: cellsOf(header), rows: rows.slice(at + 1), separator };
}

/** The rows below the header, or undefined if no row names a column. */
export async function readHeadedTable(
  bytes: Buffer,
  charset: string | undefined,
  isColumn: IsColumn,
): Promise<HeadedTable | undefined> {
  const subject = subjectOf(isColumn);
  try {
    const text = textOf(bytes, charset, subject);
    // `readTable` splits a lone column again, which would cut up a text that holds a comma.
    const table = await readTextTable(text, subject);
    const isUnsplit = table.rows.every((row) => widthOf(row) === 1);
    return (
      headed(table, isColumn) ??
      (isUnsplit ? headed(await readTable(Buffer.from(text), subject), isColumn) : undefined)
    );
  } catch (error) {
    if (!(error instanceof FileRefusal)) throw error;
    const isBinary = error.key === "import.cause.not.text";
    throw unreadableBody(isBinary ? "body.cause.csv.binary" : error.key, error.values);
  }
}
