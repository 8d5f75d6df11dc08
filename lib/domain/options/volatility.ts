import { dayNumber } from "../research/holder-closes";
import {
  DAYS_LOOKED_BACK,
  holdingBetween,
  reportsBy,
  type UnderlyingPast,
} from "./underlying-past";

// Variances are of a trading day's log return. The recent one fades towards the usual one.

const RETURNS_LOOKED_BACK = 250;
/** A day's weight in the recent variance, that one's share in the next day's, and how much of the share lasts a day. */
const RECENT = { weight: 0.07, share: 0.4, persistence: 0.96 };
/** One piece of news does not make later days wild, so a day counts as at most so many recent ones. */
const MOST_SURPRISE = { recent: 9, usual: 16 };
/** What those limits leave out on average. A generated company has more such news. */
const FOR_SURPRISES = { any: 1.05, company: 1.12 };
/** Stands in for the returns that a young series lacks: 35% a year. */
const UNKNOWN = { variance: 0.35 ** 2 / 252, returns: 20 };
const LEAST_VARIANCE = 0.03 ** 2 / 252;
/** A company's own four reports say little, so they are mixed with this many usual ones. */
const USUAL_REPORT = { variance: 0.055 ** 2, count: 8 };
export const DAYS_BETWEEN_REPORTS = 91;
const [SUNDAY, SATURDAY] = [0, 6];

const weekdayOf = (day: number): number => ((day % 7) + 11) % 7;

/** What is known of a price's ups and downs when a day begins. */
export interface Morning {
  day: number;
  usual: number;
  recent: number;
  /** The share of today's return in tomorrow's usual variance. */
  usualWeight: number;
  reportVariance: number;
  /** The log return from the last close to this price. Null if there is no close, or today has a report. */
  returnTo: ((price: number) => number) | null;
  /** The price at which that return is 0. */
  unmovedPrice: number;
  closedWeekdays: readonly number[];
  nextReportDay: number | null;
}

/** It owes nothing to the usual variance, so that a day's end and the next morning agree on it. */
function nextRecent(recent: number, square: number, elapsed = 1): number {
  const surprise = Math.min(square, MOST_SURPRISE.recent * recent) - elapsed * recent;
  return Math.max(recent + RECENT.weight * surprise, LEAST_VARIANCE);
}

function returnFrom(past: UnderlyingPast, at: number, toDay: number): (price: number) => number {
  const { shares, paid } = holdingBetween(past, past.days[at] ?? NaN, toDay);
  return (price) => Math.log((price * shares + paid) / (past.prices[at] ?? NaN));
}

/** The squared return to each close, worked out once, since 250 mornings need it. */
export function squaresOf(past: UnderlyingPast): (at: number) => number {
  const squares = new Float64Array(past.days.length).fill(-1);
  return (at) => {
    const known = squares[at] ?? NaN;
    if (known >= 0) return known;
    const move = returnFrom(past, at - 1, past.days[at] ?? NaN)(past.prices[at] ?? NaN);
    return (squares[at] = move ** 2);
  };
}

export function morningOf(
  past: UnderlyingPast,
  squareAt: (at: number) => number,
  day: number,
): Morning {
  const { days } = past;
  const reports = reportsBy(past, day);
  const reportDays = new Set(reports.map(({ timeMs }) => dayNumber(timeMs)));
  const last = days.findLastIndex((one) => one < day);
  const first = Math.max(
    last - RETURNS_LOOKED_BACK,
    days.findIndex((one) => one >= day - DAYS_LOOKED_BACK),
  );
  const isKnown = (days[last] ?? -Infinity) >= day - DAYS_LOOKED_BACK;
  const onReports = {
    total: USUAL_REPORT.variance * USUAL_REPORT.count,
    count: USUAL_REPORT.count,
  };
  const closed = new Set([SUNDAY, SATURDAY]);
  let weights = Math.max(UNKNOWN.returns - (isKnown ? last - first : 0), 0) * RETURNS_LOOKED_BACK;
  let total = weights * UNKNOWN.variance;
  let recent = UNKNOWN.variance;
  for (let at = first + 1; isKnown && at <= last; at++) {
    const closeDay = days[at] ?? NaN;
    const square = squareAt(at);
    const weekday = weekdayOf(closeDay);
    if (weekday === SUNDAY || weekday === SATURDAY) closed.delete(weekday);
    if (reportDays.has(closeDay)) {
      onReports.total += square;
      onReports.count++;
      continue;
    }
    // The weights fall to nothing, or prices would drop on a known day when a crash left the window.
    const weight = RETURNS_LOOKED_BACK - (last - at);
    weights += weight;
    total += weight * Math.min(square, MOST_SURPRISE.usual * recent);
    recent = nextRecent(recent, square);
  }
  const { shares, paid } = holdingBetween(past, days[last] ?? day, day);
  const nextMs = reports.at(-1)?.nextMs;
  return {
    day,
    usual: Math.max(total / weights, LEAST_VARIANCE),
    recent,
    usualWeight: RETURNS_LOOKED_BACK / (weights + RETURNS_LOOKED_BACK),
    reportVariance: onReports.total / onReports.count,
    returnTo: isKnown && !reportDays.has(day) ? returnFrom(past, last, day) : null,
    unmovedPrice: ((past.prices[last] ?? NaN) - paid) / shares,
    closedWeekdays: [...closed],
    nextReportDay: nextMs === undefined ? null : dayNumber(nextMs),
  };
}

/** Those after the morning's day. Holidays are not known, and count. */
export function tradingDaysUntil({ day, closedWeekdays }: Morning, lastDay: number): number {
  const weeks = Math.max(Math.floor((lastDay - day) / 7), 0);
  let count = weeks * (7 - closedWeekdays.length);
  for (let one = day + 7 * weeks + 1; one <= lastDay; one++)
    if (!closedWeekdays.includes(weekdayOf(one))) count++;
  return count;
}

export function reportsUntil({ nextReportDay }: Morning, lastDay: number): number {
  if (nextReportDay === null || nextReportDay > lastDay) return 0;
  return 1 + Math.floor((lastDay - nextReportDay) / DAYS_BETWEEN_REPORTS);
}

/**
 * The variance of the days to come, with `elapsed` of today gone at `price`. Today's move counts at
 * once: if it counted only tomorrow, tomorrow's prices would be known today.
 */
export function varianceOver(
  morning: Morning,
  tradingDays: number,
  { price, elapsed }: { price: number | null; elapsed: number },
): number {
  let { usual, recent } = morning;
  if (price !== null && morning.returnTo) {
    const square = morning.returnTo(price) ** 2;
    const surprise = Math.min(square, MOST_SURPRISE.usual * recent) - elapsed * usual;
    usual = Math.max(usual + morning.usualWeight * surprise, LEAST_VARIANCE);
    recent = nextRecent(recent, square, elapsed);
  }
  const { share, persistence } = RECENT;
  const fading = Math.min((1 - persistence ** tradingDays) / (1 - persistence), tradingDays);
  const surprises = morning.nextReportDay === null ? FOR_SURPRISES.any : FOR_SURPRISES.company;
  return surprises * (usual * tradingDays + share * (recent - usual) * fading);
}
