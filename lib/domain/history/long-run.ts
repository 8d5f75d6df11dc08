import type { EconomyMonth } from "../economy/facts";
import type { ListedInstrument } from "../prices/instrument";
import { endOfDay, type Day } from "../time/time";

/** One row of Robert Shiller's monthly series of the United States. */
export interface LongRunMonth {
  /** The month's first day. */
  day: Day;
  /** Of the stock index: the average of the month's closes. */
  price: number;
  /** As a rate a year. */
  dividend: number;
  consumerPrices: number;
  /** The yield of ten-year government bonds. */
  longRatePercent: number;
}

export const STOCKS_TICKER = "^STOCKS";
export const BONDS_TICKER = "^BONDS";

/** The file has no short rate, so savings are taken to earn this much less than the long one. */
const SAVINGS_DISCOUNT_PERCENT = 1.5;
const BOND_MONTHS = 120;

/** With the month's dividends put back in. */
function stocksGrowth(before: LongRunMonth, { price, dividend }: LongRunMonth): number {
  return (price + dividend / 12) / before.price;
}

/** Of a ten-year bond that is bought at par, and sold a month later for a new one. */
function bondsGrowth(before: LongRunMonth, after: LongRunMonth): number {
  const [coupon, rate] = [before.longRatePercent / 1200, after.longRatePercent / 1200];
  const discount = (1 + rate) ** (1 - BOND_MONTHS);
  return coupon + (coupon / rate) * (1 - discount) + discount;
}

export interface LongRunSeries extends Pick<ListedInstrument, "name" | "kind" | "fund"> {
  ticker: string;
  growth: (before: LongRunMonth, after: LongRunMonth) => number;
  firstLevel: number;
}

/**
 * Stocks have grown about 600,000-fold since 1871. A fund's first level loses less than 0.01% to a
 * price's 6 decimals, and its last leaves a millionth of a share worth less than a cent. Levels are
 * set at the start, so that a newer edition of the file changes no earlier price.
 */
export const LONG_RUN_SERIES: readonly LongRunSeries[] = [
  {
    ticker: STOCKS_TICKER,
    name: "US stocks, with dividends",
    kind: "INDEX",
    growth: stocksGrowth,
    firstLevel: 100,
  },
  {
    ticker: BONDS_TICKER,
    name: "US ten-year government bonds",
    kind: "INDEX",
    growth: bondsGrowth,
    firstLevel: 100,
  },
  {
    ticker: "INDEXF",
    name: "Stock Index Fund",
    kind: "FUND",
    fund: { holds: "MARKET", feePercent: 0.1 },
    growth: stocksGrowth,
    firstLevel: 0.01,
  },
  {
    ticker: "GOLDLF",
    name: "Goldleaf Premier Fund",
    kind: "FUND",
    fund: { holds: "MARKET", feePercent: 1.5 },
    growth: stocksGrowth,
    firstLevel: 0.1,
  },
  {
    ticker: "BONDSF",
    name: "Ten-Year Bond Fund",
    kind: "FUND",
    fund: { holds: "BONDS", feePercent: 0.1 },
    growth: bondsGrowth,
    firstLevel: 1,
  },
];

/** One for each month, not rounded. A twelfth of a fund's fee comes off each month's return. */
export function levelsOf(series: LongRunSeries, months: readonly LongRunMonth[]): number[] {
  const fee = (series.fund?.feePercent ?? 0) / 1200;
  let level = series.firstLevel;
  return months.map((month, at) => {
    const before = months[at - 1];
    if (before) level *= series.growth(before, month) - fee;
    return level;
  });
}

/** In the first year, inflation is measured from the first month. */
export function economyMonthsOf(months: readonly LongRunMonth[]): EconomyMonth[] {
  return months.map(({ day, consumerPrices, longRatePercent }, at) => {
    const yearAgo = months[Math.max(at - 12, 0)]?.consumerPrices ?? consumerPrices;
    const shortRate = Math.max(longRatePercent - SAVINGS_DISCOUNT_PERCENT, 0);
    return {
      timeMs: endOfDay(day),
      recession: null,
      growthPercent: null,
      inflationPercent: 100 * (consumerPrices / yearAgo - 1),
      priceIndex: consumerPrices,
      // Interest is money, so the subtraction must leave no binary dust.
      shortRatePercent: Number(shortRate.toFixed(4)),
      tenYearYieldPercent: longRatePercent,
    };
  });
}
