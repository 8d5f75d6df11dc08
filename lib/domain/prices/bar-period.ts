import { DAY_MS } from "../time/time";

export const BAR_PERIODS = ["DAY", "WEEK", "MONTH"] as const;
export type BarPeriod = (typeof BAR_PERIODS)[number];

/** The days from one bar to the next, with room for holidays. */
const GAP_DAYS = { WEEK: [4, 10], MONTH: [25, 36] } as const;
const LEAST_GAPS = 2;
/** Some series lack a bar here and there, or end with an unfinished one. */
const LEAST_SHARE = 0.6;

/** The period of bars made at these times, oldest first. */
export function periodOf(timesMs: readonly number[]): BarPeriod {
  const gaps = timesMs.slice(1).map((timeMs, at) => (timeMs - (timesMs[at] ?? 0)) / DAY_MS);
  const fits = (period: keyof typeof GAP_DAYS): boolean => {
    const [least, most] = GAP_DAYS[period];
    const count = gaps.filter((days) => days >= least && days <= most).length;
    return count >= LEAST_GAPS && count >= gaps.length * LEAST_SHARE;
  };
  return (["WEEK", "MONTH"] as const).find(fits) ?? "DAY";
}
