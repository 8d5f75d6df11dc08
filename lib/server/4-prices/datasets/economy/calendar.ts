import { GENERATED_START_DATE, type EconomyPeriod } from "@/lib/contract/generated-datasets";
import { DAY_MS, dayOf, endOfDay, type Day } from "@/lib/domain/time/time";

const START_YEAR = Number(GENERATED_START_DATE.slice(0, 4));
const PAST_YEARS = 2;

export const STEPS_PER_YEAR = { DAY: 261, MONTH: 12 } as const;

/** One bar's place in time. */
export interface Step {
  day: Day;
  timeMs: number;
  /** Counted from the year 0. */
  quarter: number;
  opensMonth: boolean;
  /** After the close at which play begins. */
  played: boolean;
}

export interface Calendar {
  period: EconomyPeriod;
  /** How long a step lasts. */
  stepYears: number;
  steps: readonly Step[];
}

/** A month is counted from the year 0. There are no holidays, and a monthly bar is the first weekday's. */
function barDaysOf(month: number, period: EconomyPeriod): Day[] {
  const days: Day[] = [];
  const startOf = (at: number): number => Date.UTC(Math.floor(at / 12), at % 12);
  for (let timeMs = startOf(month); timeMs < startOf(month + 1); timeMs += DAY_MS) {
    if (new Date(timeMs).getUTCDay() % 6 === 0) continue;
    days.push(dayOf(timeMs));
    if (period === "MONTH") break;
  }
  return days;
}

function stepsOf(month: number, period: EconomyPeriod): Step[] {
  return barDaysOf(month, period).map((day, at) => ({
    day,
    timeMs: endOfDay(day),
    quarter: Math.floor(month / 3),
    opensMonth: at === 0,
    played: day > GENERATED_START_DATE,
  }));
}

export function calendarOf(period: EconomyPeriod, years: number): Calendar {
  const first = (START_YEAR - PAST_YEARS) * 12;
  // A year of monthly bars is twelve steps after the start, which ends in January.
  const length = (PAST_YEARS + years) * 12 + (period === "MONTH" ? 1 : 0);
  const steps = Array.from({ length }, (_, at) => stepsOf(first + at, period)).flat();
  return { period, stepYears: 1 / STEPS_PER_YEAR[period], steps };
}

const closesByQuarter = { DAY: new Map<number, number[]>(), MONTH: new Map<number, number[]>() };

/** The close that lies this share of the way through a quarter, inside the calendar or not. */
export function closeWithin(period: EconomyPeriod, quarter: number, share: number): number {
  const known = closesByQuarter[period];
  const closes =
    known.get(quarter) ??
    [0, 1, 2].flatMap((at) => barDaysOf(quarter * 3 + at, period)).map(endOfDay);
  known.set(quarter, closes);
  return closes[Math.floor(share * closes.length)] ?? NaN;
}
