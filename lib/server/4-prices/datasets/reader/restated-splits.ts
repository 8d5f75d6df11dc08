import type { SplitRatio } from "@/lib/domain/prices/split-ratio";
import type { PriceDay } from "./price-day";

export type SplitDay = PriceDay & { split: SplitRatio };

/** The jump of a smaller split than about 5:4 can be lost in an ordinary night's move. */
const CLEAR_JUMP = Math.log(1.24);

interface Evidence {
  splitDay: SplitDay;
  clear: boolean;
  /** Positive where the night's move, up or down, is less than half the split's jump. */
  forRestated: number;
}

function evidenceOf(days: readonly PriceDay[]): Evidence[] {
  const evidence: Evidence[] = [];
  let close: number | undefined;
  let pending: SplitDay[] = [];
  for (const day of days) {
    if (day.split && close !== undefined) pending.push({ ...day, split: day.split });
    if (!day.bar) continue;
    if (close !== undefined && pending.length > 0) {
      const seen = Math.log(close / Number(day.bar.open));
      const due = pending.reduce(
        (sum, { split }) => sum + Math.log(split.newShares / split.oldShares),
        0,
      );
      const verdict = {
        clear: Math.abs(due) >= CLEAR_JUMP,
        forRestated: (due / 2) ** 2 - seen ** 2,
      };
      for (const splitDay of pending) evidence.push({ splitDay, ...verdict });
      pending = [];
    }
    close = Number(day.bar.close);
  }
  return evidence;
}

/**
 * The listed splits at which prices do not jump, because the vendor has restated the earlier ones.
 * A large split speaks for itself; a small one goes with the file as a whole.
 */
export function findRestatedSplits(days: readonly PriceDay[]): SplitDay[] {
  if (!days.some(({ split }) => split)) return [];
  const evidence = evidenceOf(days);
  const whole = evidence.reduce((sum, { forRestated }) => sum + forRestated, 0);
  return evidence
    .filter(({ clear, forRestated }) => (clear ? forRestated : whole) > 0)
    .map(({ splitDay }) => splitDay);
}
