import { inSlices } from "../concurrency/in-slices";
import { MAX_CELLS_A_FILE, MAX_ROWS_A_FILE } from "./limits";

/** A row or a cell with its address. The last group is "/" where it holds nothing. */
const ADDRESSED =
  /<(?:\w{1,20}:)?(?:c|row)\s[^<>]{0,200}?\br\s?=\s?["']([A-Z]*)(\d+)["'][^<>]{0,400}?(\/?)>/g;

function columnNumber(letters: string): number {
  let number = 0;
  for (const letter of letters) number = number * 26 + letter.charCodeAt(0) - 64;
  return number;
}

/** The library fills in each sheet up to its farthest cell, so one stray cell can cost gigabytes. */
export async function spansTooManyCells(files: ReadonlyMap<string, Buffer>): Promise<boolean> {
  let cells = 0;
  for (const bytes of files.values()) {
    const span = { rows: 0, columns: 0, lastRowTag: 0 };
    await inSlices(bytes.toString("latin1").matchAll(ADDRESSED), ([, letters, row, isEmpty]) => {
      if (!letters) span.lastRowTag = Math.max(span.lastRowTag, Number(row));
      if (!letters || isEmpty) return;
      span.rows = Math.max(span.rows, Number(row));
      span.columns = Math.max(span.columns, columnNumber(letters));
    });
    cells += span.rows * span.columns;
    if (cells > MAX_CELLS_A_FILE || span.lastRowTag > MAX_ROWS_A_FILE) return true;
  }
  return false;
}
