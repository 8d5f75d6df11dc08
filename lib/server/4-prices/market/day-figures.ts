import type { IndexResource } from "@/lib/contract/market";
import { Decimal, percentText } from "@/lib/domain/money/decimal";
import type { DaySummary } from "../feed/feed";

export type DayFigures = Pick<
  IndexResource,
  | "dailyLatestChange"
  | "dailyLatestChangePercent"
  | "previousClose"
  | "open"
  | "high"
  | "low"
  | "exchangeOpen"
>;

/** On an instrument's first day the change is counted from its open. */
export function dayFigures({
  last,
  previousClose,
  open,
  high,
  low,
  exchangeOpen,
}: DaySummary): DayFigures {
  const base = new Decimal(previousClose ?? open);
  const change = new Decimal(last).minus(base);
  return {
    dailyLatestChange: change.toString(),
    dailyLatestChangePercent: percentText(change, base),
    previousClose,
    open,
    high,
    low,
    exchangeOpen: exchangeOpen ?? null,
  };
}
