import type { DatasetResource } from "@/lib/contract/datasets";
import { majorUnitOf } from "@/lib/domain/money/currency";
import { isTradable } from "@/lib/domain/prices/instrument";
import { wholeSpan, type Span } from "@/lib/domain/time/day-span";
import { startOfDay, type Day } from "@/lib/domain/time/time";

type Coverage = Pick<DatasetResource, "instruments" | "rates" | "realHistory">;

/** How far into a span a day lies, from 0 to 1. */
export function fractionOf(span: Span, day: Day): number {
  const firstMs = startOfDay(span.firstDate);
  const lengthMs = startOfDay(span.lastDate) - firstMs;
  return lengthMs === 0 ? 0 : (startOfDay(day) - firstMs) / lengthMs;
}

function tradablesOf({ instruments }: Coverage): Coverage["instruments"] {
  return instruments.filter(isTradable);
}

/** The days that a game can be played on, or null if there are not two. */
export function playableSpan(dataset: Coverage): Span | null {
  const span = wholeSpan(tradablesOf(dataset));
  return span && span.firstDate < span.lastDate ? span : null;
}

/** None for real history, which takes on each game's currency. */
export function tradedCurrencies(dataset: Coverage): string[] {
  if (dataset.realHistory) return [];
  return [...new Set(tradablesOf(dataset).map(({ currency }) => majorUnitOf(currency).code))];
}

/** The currencies whose stocks cannot be paid for in `currency` on `day`, for want of a rate. */
export function currenciesWithoutRate(dataset: Coverage, currency: string, day: Day): string[] {
  const { rates } = dataset;
  const rated = rates && rates.firstDate <= day ? ["EUR", ...rates.currencies] : [];
  return tradedCurrencies(dataset).filter(
    (code) => code !== currency && !(rated.includes(code) && rated.includes(currency)),
  );
}
