import { exact, greater, ZERO, type Fraction } from "./fraction";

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

export interface Contract {
  underlying: string;
  type: "CALL" | "PUT";
  /** On the first day. */
  strike: Fraction;
  /** The bid lies this far below its bars, and the ask twice as far above. */
  markdown: Fraction;
}

export interface Series {
  currency: string;
  /** By day. The series has ended on the days beyond it. */
  sessions: Session[];
  /** A bond or a contract ends on this day, which has no bar but may have a coupon or a split. */
  endDay?: number;
  /** Its dividends are coupons. */
  isBond?: boolean;
  contract?: Contract;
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
  allowOptions?: boolean;
  maxPositionPercent?: Fraction;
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
export const sharePlaces = (world: World, ticker: string): number =>
  world.rules.allowFractions && !contractOf(world, ticker) ? 6 : 0;
/** A split can leave hundredths of a contract. */
export const splitPlaces = (world: World, ticker: string): number =>
  contractOf(world, ticker) ? 2 : sharePlaces(world, ticker);

export function contractOf(world: World, ticker: string): Contract | undefined {
  return world.series[ticker].contract;
}

export function endDayOf(world: World, ticker: string): number {
  return world.series[ticker].endDay ?? world.series[ticker].sessions.length;
}

export function sessionOf(world: World, ticker: string, day: number): Session {
  return world.series[ticker].sessions[day] ?? {};
}

export function hasEnded(world: World, ticker: string, day: number): boolean {
  return day >= endDayOf(world, ticker);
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

/** The day's coupon, or its dividend if that is more than a tenth of the close before. */
export function largePayout(world: World, ticker: string, day: number): Fraction | undefined {
  const { dividend, split } = sessionOf(world, ticker, day);
  if (!dividend || world.series[ticker].isBond) return dividend;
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

/** From a quoted price to the worth of one share, bond or contract in the portfolio's currency. */
export function scaleOf(world: World, ticker: string, day: number): Fraction {
  return rateOf(world, ticker, day).times(contractOf(world, ticker) ? 100 : 1);
}

/** The ask or the bid that goes with a price. */
export function quoted(world: World, ticker: string, price: Fraction, isAsk: boolean): Fraction {
  const markdown = contractOf(world, ticker)?.markdown;
  if (!markdown) return price;
  return isAsk ? price.plus(markdown.times(2)) : greater(price.minus(markdown), ZERO);
}

export function quotedBar(world: World, ticker: string, bar: Bar, isAsk: boolean): Bar {
  const at = (moment: keyof Bar): Fraction => quoted(world, ticker, bar[moment], isAsk);
  return { open: at("open"), high: at("high"), low: at("low"), close: at("close") };
}

/** A split divides it, and a large payout comes off it. */
export function strikeOn(world: World, ticker: string, day: number): Fraction {
  const { underlying, strike } = contractOf(world, ticker);
  if (day === 0) return strike;
  const before = strikeOn(world, ticker, day - 1);
  const { split } = sessionOf(world, underlying, day);
  const payout = largePayout(world, underlying, day);
  const divided = split ? before.over(split) : before;
  return payout ? greater(divided.minus(payout), exact("0.000001")) : divided;
}

/** What a series pays for each share when it ends. */
export function endPrice(world: World, ticker: string): Fraction {
  const { isBond, contract } = world.series[ticker];
  const day = endDayOf(world, ticker);
  if (!contract) return isBond ? exact(100) : lastPrice(world, ticker, day);
  const rise = lastPrice(world, contract.underlying, day).minus(strikeOn(world, ticker, day));
  return greater(rise.times(contract.type === "CALL" ? 1 : -1), ZERO).round(6, "halfEven");
}
