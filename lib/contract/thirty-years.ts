import type { Currency } from "@/lib/domain/money/currency";

/** The lesson "Thirty years in one lesson", for the host's form and for playing alone. */
export const THIRTY_YEARS_RULES = {
  feed: "REPLAY",
  lifeEvents: true,
  rivals: true,
  rankBy: "WEALTH",
  floatingRates: true,
  // Points above the short rate, about what an overdraft costs.
  loanRatePercent: "8",
  allowFractions: true,
  pauseEveryFiveYears: true,
  pauseAfterCrash: true,
} as const;

/** 360 months then take 18 minutes. */
export const SECONDS_PER_MONTH = 3;

export const THIRTY_YEARS_ECONOMY = { years: 30, period: "MONTH" } as const;

/** Round factors that keep the sums lifelike, not exchange rates. */
const UNITS_TO_A_DOLLAR: Partial<Record<Currency, number>> = { JPY: 100, INR: 50, CNY: 5, HKD: 5 };

export function thirtyYearsMoney(currency: string): { startingCash: string; income: string } {
  const units = UNITS_TO_A_DOLLAR[currency as Currency] ?? 1;
  return { startingCash: String(1000 * units), income: String(300 * units) };
}
