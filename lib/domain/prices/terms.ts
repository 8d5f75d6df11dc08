import type { DecimalText } from "../money/decimal";

export interface BondTerms {
  years: number;
  /** A year. Half of it is paid every six months. */
  couponPercent: DecimalText;
  /** A day's close, as are its coupons. */
  issueMs: number;
}

export const OPTION_TYPES = ["CALL", "PUT"] as const;
export type OptionType = (typeof OPTION_TYPES)[number];

export const SHARES_A_CONTRACT = 100;

/** What an option's id says. None of it ever changes. */
export interface OptionId {
  underlying: string;
  type: OptionType;
  /** Of its expiry: the year times 12, plus the month from 0. */
  month: number;
  /** As it was listed. A later split or large payout restates it. */
  listedStrike: DecimalText;
  /** How many of those its month had seen by then, since one strike means another contract after each. */
  generation: number;
}
