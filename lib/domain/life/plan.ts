import type { DecimalText } from "../money/decimal";

export const MAX_PLAN_TARGETS = 20;

export const REBALANCINGS = ["NEVER", "YEARLY"] as const;

/** How a player's payments are invested. What the targets leave of 100% stays in savings. */
export interface Plan {
  targets: readonly { ticker: string; percent: DecimalText }[];
  rebalance: (typeof REBALANCINGS)[number];
}

export const ALL_IN_SAVINGS: Plan = { targets: [], rebalance: "NEVER" };

export function isSamePlan(a: Plan, b: Plan): boolean {
  const percents = new Map(a.targets.map(({ ticker, percent }) => [ticker, percent]));
  return (
    a.rebalance === b.rebalance &&
    a.targets.length === b.targets.length &&
    b.targets.every(({ ticker, percent }) => percents.get(ticker) === percent)
  );
}
