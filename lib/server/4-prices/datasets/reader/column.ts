export interface Column {
  index: number;
  /** Empty if it has no header. */
  name: string;
}

type Optional = "open" | "high" | "low" | "volume" | "dividend" | "split";

export interface SeriesColumns extends Partial<Record<Optional, Column>> {
  close: Column;
  /** If the header names it. */
  ticker?: string;
}
