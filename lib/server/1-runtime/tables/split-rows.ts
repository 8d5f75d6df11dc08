import { setImmediate } from "node:timers/promises";
import { MAX_LINE_LENGTH } from "./limits";
import type { Row } from "./table";
import { textPool } from "./text-pool";

const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];
const CHARACTERS_A_SLICE = 64 * 1024;
/** A line that passes the parser's limit, at three bytes a character, fills one of these whole. */
const STRETCH = Math.floor(MAX_LINE_LENGTH / 3 / 2);

/** Without quotes or very long lines, each line is a row and each separator ends a cell. */
export function isSplittable(text: string): boolean {
  for (let end = STRETCH; end <= text.length; end += STRETCH) {
    if (!/[\r\n]/.test(text.slice(end - STRETCH, end))) return false;
  }
  return !text.includes('"');
}

/** The rows that the CSV parser would give, many times quicker. The separator is one character. */
export async function splitRows(text: string, separator: string): Promise<Row[]> {
  const separatorCode = separator.charCodeAt(0);
  const pooled = textPool(text.length);
  const rows: Row[] = [];
  const cells: string[] = [];
  let line = 0;

  /** Returns where the next line starts. */
  function readLine(start: number): number {
    let [count, isEmpty, cellStart] = [0, true, start];
    for (let at = start; ; at++) {
      const code = at < text.length ? text.charCodeAt(at) : LINE_FEED;
      if (code !== separatorCode && code !== LINE_FEED && code !== CARRIAGE_RETURN) continue;
      const cell = pooled(text, cellStart, at).trim();
      cells[count++] = cell;
      isEmpty &&= cell === "";
      cellStart = at + 1;
      if (code === separatorCode) continue;
      line += 1;
      // A copy has no spare room, which would double the memory that rows take.
      if (!isEmpty) rows.push({ line, cells: cells.slice(0, count) });
      return code === CARRIAGE_RETURN && text[at + 1] === "\n" ? at + 2 : at + 1;
    }
  }

  for (let at = 0; at < text.length;) {
    if (at > 0) await setImmediate();
    const sliceEnd = Math.min(at + CHARACTERS_A_SLICE, text.length);
    while (at < sliceEnd) at = readLine(at);
  }
  return rows;
}
