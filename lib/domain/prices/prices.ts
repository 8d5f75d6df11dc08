import type { DecimalText } from "../money/decimal";

export const INTERVALS = [
  "MINUTE_1",
  "MINUTE_5",
  "MINUTE_30",
  "HOUR",
  "DAY",
  "WEEK",
  "MONTH",
] as const;
export type Interval = (typeof INTERVALS)[number];

export interface Ohlc {
  open: DecimalText;
  high: DecimalText;
  low: DecimalText;
  close: DecimalText;
}

export interface Bar extends Ohlc {
  /** When the bar begins. A daily bar begins at `startOfDay` of its trading day. */
  startMs: number;
  volume: DecimalText;
}

export interface Quote {
  ticker: string;
  bid: DecimalText;
  ask: DecimalText;
  last: DecimalText;
  /** When the price was made. */
  timeMs: number;
  /** The feed has no fresh price, so this is the last one known, restated for splits since. */
  stale: boolean;
}

/** What one unit of a currency costs in another, to 12 places, and when that was fixed. */
export interface Rate {
  rate: DecimalText;
  timeMs: number;
  /** A newer one was due long ago. It still serves, since there is no other. */
  stale?: true;
}

/** The last rate at or before a time, or null. It knows minor units: GBX to GBP is 0.01. */
export type RateLookup = (from: string, to: string, atMs: number) => Rate | null;

interface Happening {
  timeMs: number;
  /** When a delayed feed learnt of it. Any other knows at once, and leaves this out. */
  knownMs?: number;
}

/** Portfolios are settled in the order in which things became known. */
export function knownAt({ knownMs, timeMs }: Happening): number {
  return knownMs ?? timeMs;
}

export interface BidAndAsk {
  bid: Ohlc;
  ask: Ohlc;
}

export interface StepPrices extends BidAndAsk {
  /** Where a step's prices are costly to work out: those of a longer span, which holds the step. */
  within?: BidAndAsk;
  /** What positions are valued at, where that is not halfway between the bid and the ask. */
  last?: Ohlc;
}

/** One span of market time: a single quote, or a finished bar. Orders are tried step by step. */
export interface PriceStep extends Happening {
  kind: "QUOTE" | "BAR";
  /** An order placed at or after this time may not fill in the step. */
  startMs: number;
  /** The time given to whatever happens in the step. */
  timeMs: number;
  /** The step ends a trading day, and with it the DAY orders that could have filled. */
  closesDay: boolean;
  /** By ticker, for those that traded in the step. A quote has four equal prices on each side. */
  prices: ReadonlyMap<string, StepPrices>;
}

interface ActionOn extends Happening {
  ticker: string;
  /** Where it may be reported after trades on its ex-date: when that day began at the exchange. */
  exMs?: number;
  /** Since when players have seen prices that allow for it, if that was before it was known. */
  quotedFromMs?: number;
  /** It takes effect before any trade or step whose time is this or later. */
  timeMs: number;
}

/** `newShares` for every `oldShares`: 7 and 1 for a 7:1 split, 1 and 10 for a reverse one. */
export interface Split extends ActionOn {
  kind: "SPLIT";
  newShares: number;
  oldShares: number;
  /** The close before the ex-date, at the price of its day. */
  previousClose: DecimalText;
}

export interface Dividend extends ActionOn {
  kind: "DIVIDEND";
  /** In the instrument's currency, for each share after that day's split. */
  perShare: DecimalText;
  /** See `isLargePayout`. Open orders and the previous close are lowered by it. */
  large?: true;
  /** A bond's. It is `large` too, since the bond's price includes it until then. */
  coupon?: true;
}

export const COMPANY_ENDS = ["TAKEOVER", "BANKRUPTCY"] as const;
export type CompanyEnd = (typeof COMPANY_ENDS)[number];

export const SERIES_END_REASONS = [...COMPANY_ENDS, "MATURITY", "EXPIRY"] as const;
export type SeriesEndReason = (typeof SERIES_END_REASONS)[number];

export interface SeriesEnd extends ActionOn {
  kind: "SERIES_END";
  lastPrice: DecimalText;
  /** Where the feed knows it. */
  reason?: SeriesEndReason;
  /** Of an option: the price that it was settled against. */
  underlyingPrice?: DecimalText;
}

export type CorporateAction = Split | Dividend | SeriesEnd;

export function isExpiry(action: CorporateAction): action is SeriesEnd & { reason: "EXPIRY" } {
  return action.kind === "SERIES_END" && action.reason === "EXPIRY";
}
