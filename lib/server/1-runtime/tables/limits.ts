export const MAX_ROWS_A_FILE = 2_000_000;
export const MAX_CELLS_A_FILE = 12_000_000;
export const MAX_LINE_LENGTH = 100_000;
/** The rows in which a header and the first data are looked for. */
export const MAX_TOP_ROWS = 100;
