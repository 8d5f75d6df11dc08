import type { DecimalText } from "../money/decimal";
import type { IndustryId } from "../prices/instrument";
import type { CompanyEnd } from "../prices/prices";
import type { Trade } from "./trade";

/** Sums are whole units of the dataset's currency. */
export interface QuarterFigures {
  revenue: number;
  /** Below zero for a loss. */
  earnings: number;
  debt: number;
  /** Declared for the quarter, for each share that there was on the day of the report. */
  dividendPerShare: DecimalText;
  /** How much the company expects its revenue to grow in a year. */
  outlookPercent: number;
}

export interface Report extends QuarterFigures {
  /** The close of the day on which it came out. */
  timeMs: number;
  /** The close of the day for which the report after it is announced. */
  nextMs: number;
  /** The calendar quarter that it is about. */
  year: number;
  quarter: number;
  shares: number;
  expected: QuarterFigures;
}

/** Earnings that differ by less than this share from what was expected are "as expected". */
export const LEAST_SURPRISE = 0.04;

export interface CompanyFacts {
  kind: "COMPANY";
  trade: Trade;
  /** Today's number, which only a split changes. */
  shares: number;
  /** Oldest first, and at least four. Those before its listing come from its prospectus. */
  reports: readonly Report[];
  /** The close of the day of the next report. It is on the calendar even if it will never come. */
  nextReportMs: number | null;
  /** From the close of its last day. */
  end: { reason: CompanyEnd; timeMs: number } | null;
}

export interface FundFacts {
  kind: "FUND";
  /** All companies by size, those of one industry by size, or ten-year government bonds. */
  holds: "MARKET" | "INDUSTRY" | "BONDS";
  industryId: IndustryId | null;
  /** A year. It comes off the price bit by bit, and dividends are reinvested. */
  feePercent: number;
}

export type Facts = CompanyFacts | FundFacts;

/** The economy's figures, published at the close of each month's first trading day. */
export interface EconomyMonth {
  timeMs: number;
  /** This and growth are known only of a generated economy. */
  recession: boolean | null;
  /** Of all that is produced, after inflation, as a rate a year. */
  growthPercent: number | null;
  /** The price index against twelve months before. */
  inflationPercent: number;
  /** 100 on the day that play begins. */
  priceIndex: number;
  shortRatePercent: number;
  tenYearYieldPercent: number;
}

export interface GeneratedMonth extends EconomyMonth {
  recession: boolean;
  growthPercent: number;
}

export type DailyYield = Pick<EconomyMonth, "timeMs" | "tenYearYieldPercent">;
