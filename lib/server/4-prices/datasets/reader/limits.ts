/** The size of an upload is in the contract, because forms check it too. */
export const MAX_RATES_A_FILE = 1_000_000;
/** No date, number or known header is longer. */
export const MAX_CELL_LENGTH = 80;
export const MAX_WARNINGS = 50;
export const MAX_LINE_RANGES_A_WARNING = 500;

export const MAX_ACTION_DAYS_AN_INSTRUMENT = 1_000;
export const MAX_INSTRUMENTS_A_DATASET = 500;
