import { exact, type Fraction } from "./fraction";

export interface Bar {
  open: Fraction;
  high: Fraction;
  low: Fraction;
  close: Fraction;
}

/** What one instrument did on one day; `split` is new shares for each old one. */
export interface Session {
  bar?: Bar;
  split?: Fraction;
  dividend?: Fraction;
  /** It has no bar, though its file has a row: the last close, with no volume. */
  halted?: boolean;
}

export interface Series {
  currency: string;
  /** By day. The series has ended on the days beyond it. */
  sessions: Session[];
}

export interface Market {
  /** A day, everywhere in the model, is an index into these. */
  dates: string[];
  series: Record<string, Series>;
  /** By day; undefined where no rates were published. */
  perEuro: (Record<string, Fraction> | undefined)[];
  /** By day, in percent a year. */
  shortRates?: Fraction[];
}

export interface Rules {
  currency: string;
  startingCash: Fraction;
  commission: Fraction;
  commissionPercent: Fraction;
  execution: "IMMEDIATE" | "NEXT_PRICE";
  allowShort: boolean;
  allowFractions: boolean;
  allowMargin?: boolean;
  /** A game has all three or none. */
  cashRatePercent?: Fraction;
  loanRatePercent?: Fraction;
  borrowFeePercent?: Fraction;
  floatingRates?: boolean;
}

/** All that is fixed before a game begins. */
export interface World extends Market {
  rules: Rules;
}

export const DAY_MS = 86_400_000;

export const cashPlaces = ({ rules }: World): number => (rules.currency === "JPY" ? 0 : 2);
export const sharePlaces = ({ rules }: World): number => (rules.allowFractions ? 6 : 0);

export function sessionOf(world: World, ticker: string, day: number): Session {
  return world.series[ticker].sessions[day] ?? {};
}

export function hasEnded(world: World, ticker: string, day: number): boolean {
  return day >= world.series[ticker].sessions.length;
}

export function restated(price: Fraction, split: Fraction): Fraction {
  return price.over(split).round(6, "halfEven");
}

/** The day's close, or else the last one, restated for the splits since. */
export function lastPrice(world: World, ticker: string, day: number): Fraction {
  const { bar, split } = sessionOf(world, ticker, day);
  if (bar) return bar.close;
  return restated(lastPrice(world, ticker, day - 1), split ?? exact(1));
}

/** The day's dividend, if it is more than a tenth of the close before. */
export function largePayout(world: World, ticker: string, day: number): Fraction | undefined {
  const { dividend, split } = sessionOf(world, ticker, day);
  if (!dividend) return undefined;
  const close = restated(lastPrice(world, ticker, day - 1), split ?? exact(1));
  return close.below(dividend.times(10)) ? dividend : undefined;
}

/** From the instrument's quoting unit to the portfolio's currency. */
export function rateOf(world: World, ticker: string, day: number): Fraction {
  const published = world.perEuro[day];
  if (!published) return rateOf(world, ticker, day - 1);
  const perEuro = { ...published, EUR: exact(1), GBX: published.GBP.times(100) };
  return perEuro[world.rules.currency]
    .over(perEuro[world.series[ticker].currency])
    .round(12, "halfEven");
}
