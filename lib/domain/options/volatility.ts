import { dayNumber } from "../research/holder-closes";
import {
  DAYS_LOOKED_BACK,
  holdingBetween,
  reportsBy,
  type UnderlyingPast,
} from "./underlying-past";

// Variances are of a trading day's log return. The recent one fades towards the usual one.

const RETURNS_LOOKED_BACK = 250;
const RECENT = { weight: 0.05, persistence: 0.96 };
/** One piece of news does not make the next days wild, so it counts as no more than three deviations. */
const MOST_SURPRISE = 9;
/** Stands in for the returns that a young series lacks: 35% a year. */
const UNKNOWN = { variance: 0.35 ** 2 / 252, returns: 20 };
const LEAST_VARIANCE = 0.03 ** 2 / 252;
/** A company's own four reports say little, so they are mixed with this many usual ones. */
const USUAL_REPORT = { variance: 0.045 ** 2, count: 8 };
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
  closedWeekdays: readonly number[];
  nextReportDay: number | null;
}

function nextRecent(recent: number, usual: number, square: number, elapsed = 1): number {
  const surprise = Math.min(square, MOST_SURPRISE * recent) - elapsed * recent;
  return recent + RECENT.weight * surprise - elapsed * (1 - RECENT.persistence) * (recent - usual);
}

export function morningOf(past: UnderlyingPast, day: number): Morning {
  const { days, prices } = past;
  const reports = reportsBy(past, day);
  const reportDays = new Set(reports.map(({ timeMs }) => dayNumber(timeMs)));
  const returnFrom = (at: number, toDay: number): ((price: number) => number) => {
    const { shares, paid } = holdingBetween(past, days[at] ?? NaN, toDay);
    return (price) => Math.log((price * shares + paid) / (prices[at] ?? NaN));
  };
  const last = days.findLastIndex((one) => one < day);
  const first = Math.max(
    last - RETURNS_LOOKED_BACK,
    days.findIndex((one) => one >= day - DAYS_LOOKED_BACK),
  );
  const isKnown = (days[last] ?? -Infinity) >= day - DAYS_LOOKED_BACK;
  const squares: number[] = [];
  const onReports = {
    total: USUAL_REPORT.variance * USUAL_REPORT.count,
    count: USUAL_REPORT.count,
  };
  const closed = new Set([SUNDAY, SATURDAY]);
  for (let at = first + 1; isKnown && at <= last; at++) {
    const closeDay = days[at] ?? NaN;
    const square = returnFrom(at - 1, closeDay)(prices[at] ?? NaN) ** 2;
    closed.delete(weekdayOf(closeDay));
    if (!reportDays.has(closeDay)) squares.push(square);
    else [onReports.total, onReports.count] = [onReports.total + square, onReports.count + 1];
  }
  // The weights fall to nothing, or prices would drop on a known day when a crash left the window.
  let weights = Math.max(UNKNOWN.returns - squares.length, 0) * RETURNS_LOOKED_BACK;
  let total = weights * UNKNOWN.variance;
  for (const [at, square] of squares.entries()) {
    const weight = RETURNS_LOOKED_BACK - (squares.length - 1 - at);
    [weights, total] = [weights + weight, total + weight * square];
  }
  const usual = Math.max(total / weights, LEAST_VARIANCE);
  const nextMs = reports.at(-1)?.nextMs;
  return {
    day,
    usual,
    recent: squares.reduce((recent, square) => nextRecent(recent, usual, square), usual),
    usualWeight: RETURNS_LOOKED_BACK / (weights + RETURNS_LOOKED_BACK),
    reportVariance: onReports.total / onReports.count,
    returnTo: isKnown && !reportDays.has(day) ? returnFrom(last, day) : null,
    closedWeekdays: [...closed],
    nextReportDay: nextMs === undefined ? null : dayNumber(nextMs),
  };
}

/** Those after the morning's day. Holidays are not known, and count. */
export function tradingDaysUntil({ day, closedWeekdays }: Morning, lastDay: number): number {
  let count = 0;
  for (let one = day + 1; one <= lastDay; one++)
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
    recent = nextRecent(recent, usual, square, elapsed);
    usual = Math.max(usual + morning.usualWeight * (square - elapsed * usual), LEAST_VARIANCE);
  }
  const { persistence } = RECENT;
  const fading = Math.min((1 - persistence ** tradingDays) / (1 - persistence), tradingDays);
  return usual * (tradingDays - fading) + recent * fading;
}
