import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { CsvError, parse, type Options } from "csv-parse";
import { CsvError as SyncCsvError, parse as parseAtOnce } from "csv-parse/sync";
import { FileRefusal, unreadable } from "./findings";
import { MAX_CELLS_A_FILE, MAX_LINE_LENGTH, MAX_ROWS_A_FILE, MAX_TOP_ROWS } from "./limits";
import { isSplittable, splitRows } from "./split-rows";
import type { Row, Table, TableSubject } from "./table";
import { textPool } from "./text-pool";

const CHUNK_BYTES = 32 * 1024;
/** The comma last, because it may also stand within a number. */
export const SEPARATORS = ["\t", ";", "|", ","];
const DECLARED_SEPARATOR = /^"?sep=([\t;|,])"?[\t;,]*(?=[\r\n])/i;
const LENIENT: Options = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  skip_empty_lines: true,
  trim: true,
  max_record_size: MAX_LINE_LENGTH,
};

function occursMoreThan(text: string, character: string, max: number): boolean {
  let at = -1;
  for (let count = 0; count <= max; count++) {
    at = text.indexOf(character, at + 1);
    if (at < 0) return false;
  }
  return true;
}

/** Counting is far quicker than parsing, so an oversized file is refused at once. */
function checkSize(text: string, separator: string): void {
  if (["\n", "\r"].some((end) => occursMoreThan(text, end, MAX_ROWS_A_FILE + 1))) {
    throw new FileRefusal("too.large", "import.cause.rows", { max: MAX_ROWS_A_FILE });
  }
  if (occursMoreThan(text, separator, MAX_CELLS_A_FILE)) {
    throw new FileRefusal("too.large", "import.cause.cells", { max: MAX_CELLS_A_FILE });
  }
}

/** Without what only tells a spreadsheet to leave a cell alone: ="0123". */
function cleaned(cell: string): string {
  return cell.startsWith('="') && cell.endsWith('"') ? cell.slice(2, -1).trim() : cell.trim();
}

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return parseAtOnce(line, { ...LENIENT, delimiter })[0]?.map(cleaned) ?? [];
  } catch (error) {
    if (error instanceof SyncCsvError) return [];
    throw error;
  }
}

/** The one that makes most lines into typical rows; failing that, into several cells. */
function findSeparator(text: string, subject: TableSubject): string {
  const lines = text.slice(0, 2 * MAX_LINE_LENGTH).split(/[\r\n]+/, MAX_TOP_ROWS);
  const separators = subject.separatorsIn(lines);
  const scores = separators.map((separator) => {
    const rows = lines.map((line) => cellsOf(line, separator)).filter(({ length }) => length > 1);
    return rows.filter(subject.isTypical).length * MAX_TOP_ROWS + rows.length;
  });
  const best = Math.max(...scores);
  return (best > 0 && separators[scores.indexOf(best)]) || separators.at(-1) || ",";
}

async function* chunksOf(text: string): AsyncGenerator<Buffer> {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    yield bytes.subarray(at, at + CHUNK_BYTES);
    await setImmediate();
  }
}

export async function parseRows(text: string, delimiter: string): Promise<Row[]> {
  const rows: Row[] = [];
  const pooled = textPool(text.length);
  const parser = parse({
    ...LENIENT,
    delimiter,
    on_record: (record, { lines }) => {
      const cells = record.map(cleaned).map((cell) => pooled(cell, 0, cell.length));
      if (cells.some((cell) => cell !== "")) rows.push({ line: lines, cells });
      return null;
    },
  });
  try {
    await pipeline(chunksOf(text), parser.resume());
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw unreadable("import.cause.not.csv", { line: (rows.at(-1)?.line ?? 0) + 1 });
  }
  return rows;
}

export async function readTextTable(text: string, subject: TableSubject): Promise<Table> {
  const [declaration = "", declared] = DECLARED_SEPARATOR.exec(text) ?? [];
  const separator = declared ?? findSeparator(text, subject);
  checkSize(text, separator);
  const readRows = isSplittable(text) ? splitRows : parseRows;
  const rows = await readRows(text.slice(declaration.length), separator);
  return { rows, separator, endsAbruptly: !/[\r\n]\s*$/.test(text.slice(-100)) };
}
