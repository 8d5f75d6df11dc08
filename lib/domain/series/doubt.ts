import type { Day } from "../time/time";

export const DOUBT_KINDS = [
  "FIELD_SLIP",
  "UNIT_SLIP",
  "SPIKE",
  "STRAY_DAYS",
  "SPLIT_ON_WRONG_DAY",
  "SPLIT_LISTED_TWICE",
  "SPLIT_WITHOUT_JUMP",
  "SPLIT_COUNTED_TWICE",
  "SPLIT_MISSING",
  "DIVIDEND_WITHOUT_FALL",
  "DIVIDEND_CURRENCY",
  "PRICE_TOO_SMALL",
] as const;
export type DoubtKind = (typeof DOUBT_KINDS)[number];

export const DOUBT_DECISIONS = ["REPAIR", "ACCEPT", "LEAVE_OUT"] as const;
export type DoubtDecision = (typeof DOUBT_DECISIONS)[number];

export const DOUBT_STATUSES = ["OPEN", "REPAIRED", "ACCEPTED"] as const;
export type DoubtStatus = (typeof DOUBT_STATUSES)[number];

/** The figures that describe a doubt. Each kind has a few of them. */
export interface DoubtFacts {
  field?: "open" | "high" | "low" | "close";
  /** The figure in doubt, and what a repair makes of it. */
  written?: string;
  repaired?: string;
  /** The price that it is measured against. */
  price?: string;
  /** Such as "2:1". */
  ratio?: string;
  otherDay?: Day;
  currency?: string;
}

/** What one share is worth to its holder, with the splits and dividends since the first point. */
export interface HolderPoint {
  date: Day;
  written: number;
  /** Null where there is no repair. */
  repaired: number | null;
}

export interface Doubt {
  kind: DoubtKind;
  date: Day;
  lastDate: Day;
  facts: DoubtFacts;
  /** Null while it is open. */
  decision: DoubtDecision | null;
  choices: DoubtDecision[];
  chart: HolderPoint[];
}

/** Leaving out is one way to repair. */
export function statusOf(decision: DoubtDecision | null): DoubtStatus {
  if (decision === null) return "OPEN";
  return decision === "ACCEPT" ? "ACCEPTED" : "REPAIRED";
}

/** While such a doubt is open, its dividend is not paid. */
export const DIVIDEND_DOUBTS: readonly DoubtKind[] = ["DIVIDEND_WITHOUT_FALL", "DIVIDEND_CURRENCY"];
