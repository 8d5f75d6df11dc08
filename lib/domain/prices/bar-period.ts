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

export const BARS_PER_YEAR = { DAY: 252, WEEK: 52, MONTH: 12 } as const;

const YEAR_MS = 365.25 * DAY_MS;
/** How far bars may be from filling their span, and still count as regular. */
const SLACK = { share: 0.15, holidaysMs: 14 * DAY_MS };

/**
 * What makes the returns of `count` bars over `spanMs` yearly: the period's usual number. Bars that
 * do not keep to it, as where files of several periods meet, count at the rate at which they came.
 */
export function barsPerYear(period: BarPeriod, count: number, spanMs: number): number {
  const usual = BARS_PER_YEAR[period];
  const barMs = YEAR_MS / usual;
  const slackMs = Math.max(spanMs * SLACK.share, SLACK.holidaysMs + barMs);
  if (Math.abs(spanMs - count * barMs) <= slackMs) return usual;
  return Math.min((count * YEAR_MS) / spanMs, BARS_PER_YEAR.DAY);
}
