/** What a holding was worth at each close, oldest first. Days are counted from 1970. */
interface Worths {
  days: readonly number[];
  worths: readonly number[];
}

/** A monthly close falls up to three days either side of a month or a year before. */
const [MONTH_DAYS, YEAR_DAYS] = [27, 361];

function percentOver({ days, worths }: Worths, spanDays: number): number | null {
  const since = (days.at(-1) ?? NaN) - spanDays;
  const [then, now] = [worths[days.findLastIndex((day) => day <= since)], worths.at(-1)];
  return then && now ? (now / then - 1) * 100 : null;
}

/** Null where the closes do not reach back a year. */
export function yearPercentOf(closes: Worths): number | null {
  return percentOver(closes, YEAR_DAYS);
}

export interface MarketStory {
  kind:
    | "PLUNGE"
    | "BELOW_PEAK"
    | "SURGE"
    | "INFLATION"
    | "DEFLATION"
    | "HIGH"
    | "YEAR_UP"
    | "YEAR_DOWN";
  /** Without its sign. */
  percent: number;
}

/** The most striking thing that is true of the stock market's recent closes and of inflation. */
export function marketStoryOf(closes: Worths, inflationPercent = 0): MarketStory | null {
  const month = percentOver(closes, MONTH_DAYS) ?? 0;
  const year = yearPercentOf(closes);
  const belowPeak = (1 - (closes.worths.at(-1) ?? NaN) / Math.max(...closes.worths)) * 100;
  if (month <= -6) return { kind: "PLUNGE", percent: -month };
  if (month >= 7) return { kind: "SURGE", percent: month };
  if (belowPeak >= 20) return { kind: "BELOW_PEAK", percent: belowPeak };
  if (inflationPercent >= 6) return { kind: "INFLATION", percent: inflationPercent };
  if (inflationPercent <= -2) return { kind: "DEFLATION", percent: -inflationPercent };
  if (year === null) return null;
  if (year < 0) return { kind: "YEAR_DOWN", percent: -year };
  return { kind: belowPeak === 0 ? "HIGH" : "YEAR_UP", percent: year };
}
