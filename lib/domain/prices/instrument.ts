import type { PriceCurrency } from "../money/currency";
import type { BondTerms, OptionId } from "./terms";

export const MARKETS = ["US", "AMERICAS", "EUROPE", "ASIA_PACIFIC", "AFRICA_MIDDLE_EAST"] as const;
export type MarketId = (typeof MARKETS)[number];

export const INDUSTRIES = [
  "TECHNOLOGY",
  "COMMUNICATION",
  "CONSUMER_DISCRETIONARY",
  "CONSUMER_STAPLES",
  "ENERGY",
  "FINANCIALS",
  "HEALTH_CARE",
  "INDUSTRIALS",
  "MATERIALS",
  "REAL_ESTATE",
  "UTILITIES",
] as const;
export type IndustryId = (typeof INDUSTRIES)[number];

/** What a catalogue, a dataset or a provider lists. */
export const INSTRUMENT_KINDS = ["STOCK", "FUND", "INDEX"] as const;
export type InstrumentKind = (typeof INSTRUMENT_KINDS)[number];

/** What is priced from a feed's rates or from another instrument, in a game that turns it on. */
export const DERIVED_KINDS = ["BOND", "OPTION"] as const;
export type AnyKind = InstrumentKind | (typeof DERIVED_KINDS)[number];

/** The API's routes, and the pages, under which an instrument is found. */
export type InstrumentGroup = "stocks" | "indices";

interface InstrumentTraits {
  group: InstrumentGroup;
  tradable: boolean;
  /** Its level is a number of points, not a sum of money. */
  inPoints: boolean;
  /** It can split, and pay dividends. */
  hasShares: boolean;
}

/** Code that treats kinds differently asks here, so a new kind does not compile until it has a row. */
export const INSTRUMENT_TRAITS: Readonly<Record<AnyKind, InstrumentTraits>> = {
  STOCK: { group: "stocks", tradable: true, inPoints: false, hasShares: true },
  FUND: { group: "stocks", tradable: true, inPoints: false, hasShares: true },
  INDEX: { group: "indices", tradable: false, inPoints: true, hasShares: false },
  BOND: { group: "stocks", tradable: true, inPoints: false, hasShares: false },
  OPTION: { group: "stocks", tradable: true, inPoints: false, hasShares: true },
};

export function isTradable({ kind }: { kind: AnyKind }): boolean {
  return INSTRUMENT_TRAITS[kind].tradable;
}

export function groupOf({ kind }: { kind: AnyKind }): InstrumentGroup {
  return INSTRUMENT_TRAITS[kind].group;
}

export interface Exchange {
  id: string;
  name: string;
  marketId: MarketId;
  currency: PriceCurrency;
}

export interface Instrument {
  /** The ticker, in upper case. */
  id: string;
  name: string;
  kind: AnyKind;
  currency: PriceCurrency;
  marketId: MarketId;
  /** Null for an imported instrument that the built-in catalogue does not know. */
  exchangeId: string | null;
  industryId: IndustryId | null;
  /** The indices that it is a member of. */
  indexIds: readonly string[];
  /** A fund of a whole market, or of bonds. A game may exempt it from the position cap. */
  broadFund?: true;
  /** Of a fund that is made here, in a generated economy or from real history. The fee is a year's. */
  fund?: { holds: "MARKET" | "INDUSTRY" | "BONDS"; feePercent: number };
  /** How many of what its price is for make one unit of a quantity. Left out where that is 1. */
  multiplier?: number;
  bond?: BondTerms;
  option?: OptionId & { expiryMs: number };
}

export type ListedInstrument = Instrument & { kind: InstrumentKind };
