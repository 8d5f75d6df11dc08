export interface Row {
  /** Counted from 1, as an editor does. */
  line: number;
  cells: string[];
  /** Which cells a workbook holds as numbers. They have a decimal point, whatever its texts have. */
  isNumeric?: boolean[];
}

export interface Table {
  /** None is empty. */
  rows: Row[];
  /** Null for a workbook. */
  separator: string | null;
  /** The last line has no line end. */
  endsAbruptly: boolean;
  /** The sheet that was read, if a workbook has others that hold something. */
  sheet?: string;
}

/** What a file is expected to hold, which settles what its bytes leave open. */
export interface TableSubject {
  /** Whether a word came out right, which tells the code page. */
  makesSense: (word: string) => boolean;
  /** It holds people's names, so GBK and Shift-JIS are tried too, and garbled text is refused. */
  holdsNames?: boolean;
  /** The separators that these first lines may have, the likeliest first. */
  separatorsIn: (lines: string[]) => string[];
  /** Whether a row is typical, which tells the separator and the sheet. */
  isTypical: (cells: string[]) => boolean;
  maxUnpackedBytes: number;
}

export function cellOf({ cells }: Row, { index }: { index: number }): string {
  return cells[index] ?? "";
}

/** Up to the last cell that holds something. */
export function widthOf({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}
