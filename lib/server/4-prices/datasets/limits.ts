/** Of larger uploads, a process works on one at a time. */
export const LARGE_FILE_BYTES = 1_000_000;
export const MAX_DATASETS_A_USER = 50;
/** Bars and exchange rates together. */
export const MAX_STORED_ROWS_A_USER = 5_000_000;
