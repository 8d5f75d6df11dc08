/**
 * One bar's return to a holder, dividends and splits included, as shares of the close before it.
 * The five add up to it.
 */
export interface ReturnParts {
  /** The close of the bar. */
  timeMs: number;
  /** The short rate. */
  interest: number;
  /** Its sensitivity times what the market made above that rate. For bonds, what their market made. */
  market: number;
  /** What could be expected from the figures that were public at the close before. */
  edge: number;
  luck: number;
  /** A fund's fee, below zero. */
  costs: number;
}

/** What a share was worth at a close, in the shares of that day. */
export interface FairValue {
  timeMs: number;
  value: number;
}
