import type { PriceCurrency } from "../money/currency";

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

export const INSTRUMENT_KINDS = ["STOCK", "FUND", "INDEX"] as const;
export type InstrumentKind = (typeof INSTRUMENT_KINDS)[number];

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
  kind: InstrumentKind;
  currency: PriceCurrency;
  marketId: MarketId;
  /** Null for an imported instrument that the built-in catalogue does not know. */
  exchangeId: string | null;
  industryId: IndustryId | null;
  /** The indices that it is a member of. */
  indexIds: readonly string[];
}
