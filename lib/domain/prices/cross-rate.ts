import { majorUnitOf, type PriceCurrency } from "../money/currency";
import { ONE, type Decimal } from "../money/decimal";
import { roundRate } from "../money/money";
import { DAY_MS } from "../time/time";
import type { BarPeriod } from "./bar-period";
import type { Rate } from "./prices";

/** What a feed's anchor currency, such as the US dollar, costs in another, and when that was fixed. */
export interface AnchorPrice {
  units: Decimal;
  timeMs: number;
  stale?: boolean;
}

/** Each leaves room for holidays: at Easter the ECB's rates are five days apart. */
const FRESH_DAYS = { DAY: 7, WEEK: 14, MONTH: 45 } as const;

/** For a rate that is fixed once in each `period`. */
export function isRateStale(ageMs: number, period: BarPeriod): boolean {
  return ageMs > FRESH_DAYS[period] * DAY_MS;
}

/**
 * The quotient of two prices of one anchor, rounded once, so that cross rates agree. It is as old
 * as the older of them. `priceIn` is asked by ISO code, and not at all between pence and pounds.
 */
export function crossRate(
  from: PriceCurrency,
  to: PriceCurrency,
  atMs: number,
  priceIn: (code: string) => AnchorPrice | undefined,
): Rate | null {
  if (from === to) return { rate: "1", timeMs: atMs };
  const [source, target] = [majorUnitOf(from), majorUnitOf(to)];
  const [paid, got] = [source, target].map(({ code }): AnchorPrice | undefined =>
    source.code === target.code ? { units: ONE, timeMs: atMs } : priceIn(code),
  );
  if (!paid || !got) return null;
  const rate = roundRate(
    got.units.times(target.unitsPerMajor).div(paid.units.times(source.unitsPerMajor)),
  );
  // A rate that rounds to nothing would make shares free.
  if (rate.isZero()) return null;
  const found = { rate: rate.toString(), timeMs: Math.min(paid.timeMs, got.timeMs) };
  return paid.stale || got.stale ? { ...found, stale: true } : found;
}
