import type { DoubtSummary } from "@/lib/contract/doubts";
import { statusOf, type Doubt, type DoubtDecision } from "@/lib/domain/series/doubt";
import { endOfDay } from "@/lib/domain/time/time";
import type { MessageValues, Translator } from "@/lib/server/1-runtime/answers/translator";

export type BriefDoubt = Omit<Doubt, "chart" | "choices">;

function valuesOf({ date, lastDate, facts }: BriefDoubt): MessageValues {
  const { field = "close", ratio = "", currency = "", otherDay = date } = facts;
  const { written = "0", repaired = "0", price = "0" } = facts;
  return {
    field,
    ratio,
    currency,
    span: date === lastDate ? "day" : "days",
    date: { timeMs: endOfDay(date) },
    lastDate: { timeMs: endOfDay(lastDate) },
    otherDate: { timeMs: endOfDay(otherDay) },
    // A split is listed on one end of its doubt's days, and belongs on the other.
    listedDate: { timeMs: endOfDay(otherDay === date ? lastDate : date) },
    written: { decimal: written },
    repaired: { decimal: repaired },
    price: { decimal: price },
  };
}

export function effectOf(doubt: BriefDoubt, decision: DoubtDecision, t: Translator): string {
  const values = valuesOf(doubt);
  const key = `doubt.${decision}`;
  return t.find(`${key}.${doubt.kind}`, values) ?? t.find(key, values) ?? decision;
}

export function toDoubtSummary(ticker: string, doubt: BriefDoubt, t: Translator): DoubtSummary {
  const { kind, date, lastDate, decision } = doubt;
  const description = t(`doubt.${kind}`, valuesOf(doubt));
  return { ticker, date, lastDate, kind, status: statusOf(decision), description };
}
