import type { Currency } from "../money/currency";
import { Decimal, ONE, type DecimalText } from "../money/decimal";
import { roundPrice } from "../money/money";
import type { Rate, RateLookup } from "./prices";
import type { Conversion } from "./worth";

/** What the rules need to know of the world outside a portfolio. */
export interface MarketView {
  /** By ticker, what each is quoted in. */
  readonly currencies: ReadonlyMap<string, string>;
  readonly rates: RateLookup;
  /** By ticker, the last price known at the time being worked on. */
  readonly lastPrices: Pick<ReadonlyMap<string, Decimal>, "get">;
  /** Of the day that begins at this time. */
  readonly isTradingDay: (dayMs: number) => boolean;
  /** The last one published by then, where the feed has any. */
  readonly shortRatePercent: (atMs: number) => number | undefined;
  /** Likewise, of consumer prices. */
  readonly priceIndex: (atMs: number) => number | undefined;
  readonly isBroadFund: (ticker: string) => boolean;
  /** Of the last trading day that had closed by then, in the shares of that time. Gathered only where a rule asks. */
  readonly volumeAt?: (ticker: string, atMs: number) => Decimal | undefined;
  /** By ticker, in a game with options. */
  readonly contracts?: ReadonlyMap<
    string,
    { multiplier: number; strikeAt: (atMs: number) => Decimal }
  >;
  readonly newId: () => string;
}

function known<T>(value: T | null | undefined, what: string): T {
  if (value === null || value === undefined) throw new Error(`The market view lacks ${what}`);
  return value;
}

export function currencyOf(market: MarketView, ticker: string): string {
  return known(market.currencies.get(ticker), `the currency of ${ticker}`);
}

export function lastPriceOf(market: MarketView, ticker: string): Decimal {
  return known(market.lastPrices.get(ticker), `a price for ${ticker}`);
}

/** A leaderboard asks for the same few rates for each of its positions. */
const parsedRates = new WeakMap<Rate, Decimal>();

export function findRate(
  market: MarketView,
  ticker: string,
  to: Currency,
  atMs: number,
): Decimal | null {
  const found = market.rates(currencyOf(market, ticker), to, atMs);
  if (!found) return null;
  // Most are, and `worthOf` then has nothing to multiply.
  if (found.rate === "1") return ONE;
  let rate = parsedRates.get(found);
  if (!rate) parsedRates.set(found, (rate = new Decimal(found.rate)));
  return rate;
}

export function hasStaleRate(
  market: MarketView,
  ticker: string,
  to: Currency,
  atMs: number,
): boolean {
  return market.rates(currencyOf(market, ticker), to, atMs)?.stale ?? false;
}

/** For what is held or ordered: it had a rate then, and the last earlier rate always serves. */
export function rateOf(market: MarketView, ticker: string, to: Currency, atMs: number): Decimal {
  return known(findRate(market, ticker, to, atMs), `a rate for ${ticker}`);
}

export function conversionOf(
  market: MarketView,
  ticker: string,
  to: Currency,
  atMs: number,
): Conversion {
  const multiplier = market.contracts?.get(ticker)?.multiplier ?? 1;
  return { rate: rateOf(market, ticker, to, atMs), multiplier };
}

/** In the shares of that time. */
export function strikeOf(market: MarketView, ticker: string, atMs: number): Decimal {
  return known(market.contracts?.get(ticker), `the strike of ${ticker}`).strikeAt(atMs);
}

/** For the record of an option's trade or event. Empty for any other instrument. */
export function recordedStrike(
  market: MarketView,
  ticker: string,
  atMs: number,
): { strike?: DecimalText } {
  const strike = market.contracts?.get(ticker)?.strikeAt(atMs);
  return strike ? { strike: roundPrice(strike).toString() } : {};
}
