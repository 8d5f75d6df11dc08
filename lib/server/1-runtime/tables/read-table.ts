import { decode } from "./decode";
import { unreadable } from "./findings";
import { widthOf, type Table, type TableSubject } from "./table";
import { readTextTable } from "./text-table";
import { isZip, unzipFiles } from "./unzip";
import { isWorkbook, readWorkbook } from "./workbook";

async function readAnyTable(upload: Buffer, subject: TableSubject): Promise<Table> {
  if (!isZip(upload)) return readTextTable(decode(upload, subject), subject);
  const files = await unzipFiles(upload, subject.maxUnpackedBytes);
  if (isWorkbook(files)) return readWorkbook(files, subject);
  const [only, ...more] = files.values();
  if (!only || more.length > 0 || isZip(only)) throw unreadable("import.cause.zip.contents");
  return readTextTable(decode(only, subject), subject);
}

/** The cells of a text file, of a zip that holds one, or of a workbook. */
export async function readTable(upload: Buffer, subject: TableSubject): Promise<Table> {
  const table = await readAnyTable(upload, subject);
  const { rows } = table;
  if (rows.length === 0) throw unreadable("import.cause.empty");
  if (rows.some((row) => widthOf(row) > 1)) return table;
  // A spreadsheet that expects another separator puts each whole line into its first column.
  const lines = rows.map(
    ({ line, cells }, at) => "\n".repeat(line - (rows[at - 1]?.line ?? 1)) + (cells[0] ?? ""),
  );
  return { ...(await readTextTable(`${lines.join("")}\n`, subject)), sheet: table.sheet };
}
