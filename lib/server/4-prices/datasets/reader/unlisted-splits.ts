import { DAY_MS, endOfDay } from "@/lib/domain/time/time";
import type { Finding } from "@/lib/server/1-runtime/tables/findings";
import type { PriceDay } from "./price-day";

const MAX_JUMPS = 5;
/** Days further apart may differ by any amount. */
const MAX_GAP_MS = 14 * DAY_MS;

/** The split, as new and old shares, that would divide a price by about `factor`, which is over 1. */
function splitLike(factor: number): [number, number] | undefined {
  const isNear = (ratio: number, tolerance: number): boolean =>
    Math.abs(factor / ratio - 1) < tolerance;
  if (factor > 2.8) return [Math.round(factor), 1];
  if (isNear(2, 0.05)) return [2, 1];
  return isNear(1.5, 0.02) ? [3, 2] : undefined;
}

/** Nights over which the price jumps as it would at a split, though the file lists none. */
export function findUnlistedSplits(days: readonly PriceDay[]): Finding[] {
  const findings: Finding[] = [];
  let before: PriceDay | undefined;
  for (const entry of days) {
    const { day, line, bar, dividend, split } = entry;
    if (split) before = undefined;
    if (!bar) continue;
    // A spin-off is written as a dividend, and explains a fall as well.
    const fall = Number(before?.bar?.close) / (Number(bar.open) + Number(dividend ?? 0));
    const shares = splitLike(Math.max(fall, 1 / fall));
    if (shares && before && endOfDay(day) - endOfDay(before.day) <= MAX_GAP_MS) {
      const ratio = (fall > 1 ? shares : shares.toReversed()).join(":");
      const values = { line, ratio, date: { timeMs: endOfDay(day) } };
      if (findings.push({ key: "import.warning.jump", values }) === MAX_JUMPS) break;
    }
    before = entry;
  }
  return findings;
}
