import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { CsvError, parse } from "csv-parse";
import { MAX_CELLS_A_FILE, MAX_LINE_LENGTH, MAX_ROWS_A_FILE } from "../limits";
import { FileRefusal, unreadable } from "./findings";

const CHUNK_BYTES = 64 * 1024;

export interface Row {
  /** Counted from 1, as an editor does. */
  line: number;
  cells: string[];
}

export interface Table {
  header: Row;
  rows: Row[];
}

function occursMoreThan(text: string, character: string, max: number): boolean {
  let at = -1;
  for (let count = 0; count <= max; count++) {
    at = text.indexOf(character, at + 1);
    if (at < 0) return false;
  }
  return true;
}

/** Counting is far quicker than parsing, so an oversized file is refused at once. */
function checkSize(text: string): void {
  if (["\n", "\r"].some((end) => occursMoreThan(text, end, MAX_ROWS_A_FILE + 1))) {
    throw new FileRefusal("too.large", "import.cause.rows", { max: MAX_ROWS_A_FILE });
  }
  if (occursMoreThan(text, ",", MAX_CELLS_A_FILE)) {
    throw new FileRefusal("too.large", "import.cause.cells", { max: MAX_CELLS_A_FILE });
  }
}

async function* chunksOf(text: string): AsyncGenerator<Buffer> {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    yield bytes.subarray(at, at + CHUNK_BYTES);
    await setImmediate();
  }
}

async function parseRows(text: string): Promise<Row[]> {
  const rows: Row[] = [];
  const parser = parse({
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    skip_empty_lines: true,
    trim: true,
    max_record_size: MAX_LINE_LENGTH,
    on_record: (record, { lines }) => {
      const cells = record.map((cell) => cell.trim());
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

export async function readTable(text: string): Promise<Table> {
  checkSize(text);
  const rows = await parseRows(text);
  const header = rows.shift();
  if (!header) throw unreadable("import.cause.empty");
  const [before = header, last] = rows.length === 1 ? [undefined, rows[0]] : rows.slice(-2);
  // A download that broke off may end in half a number.
  if (last && last.cells.length < before.cells.length && !/[\r\n]\s*$/.test(text.slice(-100))) {
    throw unreadable("import.cause.cut.off", { line: last.line });
  }
  return { header, rows };
}
