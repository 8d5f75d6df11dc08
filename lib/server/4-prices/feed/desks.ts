import type { CurveRates } from "@/lib/domain/bonds/yield-curve";
import type { Decimal } from "@/lib/domain/money/decimal";
import type { OptionPrice } from "@/lib/domain/options/option-model";
import type { Instrument } from "@/lib/domain/prices/instrument";

export type Bond = Instrument & Required<Pick<Instrument, "bond">>;
export type Option = Instrument & Required<Pick<Instrument, "option">>;

/** As the feed, these tell nothing after `nowMs`. */
export interface Bonds {
  /** Those that have been issued and have not matured, shortest first. */
  outstanding(): Bond[];
  /** What the yield curve was drawn through. Undefined before the first rates. */
  ratesAt(timeMs: number): CurveRates | undefined;
}

export interface Options {
  /** Those in which a position can be opened now: by expiry, calls before puts, and by strike. */
  chainOf(underlying: Instrument): Promise<Option[]>;
  /** A contract's strike at any time, in the shares of that time. */
  strikesOf(option: Option): Promise<(atMs: number) => Decimal>;
  /** With its delta and volatility. Null before it has prices, and once it has ended. */
  priceAt(option: Option, timeMs: number): Promise<OptionPrice | null>;
}

export function isBond(instrument: Instrument | undefined): instrument is Bond {
  return instrument?.bond !== undefined;
}

export function isDerived(instrument: Instrument | undefined): boolean {
  return isBond(instrument) || isOption(instrument);
}

export function isOption(instrument: Instrument | undefined): instrument is Option {
  return instrument?.option !== undefined;
}
