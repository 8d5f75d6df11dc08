import { dayNumber } from "../research/holder-closes";
import {
  DAYS_LOOKED_BACK,
  holdingBetween,
  reportsBy,
  type UnderlyingPast,
} from "./underlying-past";
import { DAYS_BETWEEN_REPORTS } from "./volatility";

const REPEATS_AFTER_DAYS = 364;
/** How far a guess may be out. */
const SLACK = { days: 14, share: 0.15 };
const DAYS_FROM_REPORT_TO_EX_DATE = 14;
const QUARTERS_AHEAD = [0, 1, 2, 3];

interface Coming {
  day: number;
  slackDays: number;
  least: number;
  most: number;
}

function guess(day: number, amounts: readonly number[], slackDays = SLACK.days): Coming {
  const [least, most] = [Math.min(...amounts), Math.max(...amounts)];
  return { day, slackDays, least: least * (1 - SLACK.share), most: most * (1 + SLACK.share) };
}

function declared(past: UnderlyingPast, today: number): Coming[] {
  const report = reportsBy(past, today).at(-1);
  if (!report) return [];
  const reportDay = dayNumber(report.timeMs);
  const amount = Number(report.dividendPerShare) / holdingBetween(past, reportDay, today).shares;
  const day = reportDay + DAYS_FROM_REPORT_TO_EX_DATE;
  const nextDay = dayNumber(report.nextMs) + DAYS_FROM_REPORT_TO_EX_DATE;
  // What a prospectus declares goes to the founders.
  const isComing = day > today && reportDay > (past.days[0] ?? Infinity);
  return [
    ...(isComing ? [{ day, slackDays: 0, least: amount, most: amount }] : []),
    ...QUARTERS_AHEAD.map((quarter) =>
      guess(nextDay + quarter * DAYS_BETWEEN_REPORTS, [amount], quarter === 0 ? 0 : SLACK.days),
    ),
  ];
}

/** Each of the last year's comes again, unless it has just come early. */
function repeated(past: UnderlyingPast, today: number): Coming[] {
  const paid = past.actions.flatMap((action) => {
    const day = dayNumber(action.timeMs);
    if (action.kind !== "DIVIDEND" || action.large) return [];
    if (day > today || day < today - DAYS_LOOKED_BACK) return [];
    return { day, amount: Number(action.perShare) / holdingBetween(past, day, today).shares };
  });
  const latest = paid.at(-1);
  return paid.flatMap(({ day, amount }) => {
    const dueDay = day + REPEATS_AFTER_DAYS;
    if (!latest || dueDay + SLACK.days <= today || dueDay - SLACK.days <= latest.day) return [];
    return guess(dueDay, [amount, latest.amount]);
  });
}

/**
 * The least and the most that a share will be paid after today, up to `lastDay`. Each side of a quote
 * takes the one that is worse for the player, so that a dividend cannot be had for nothing.
 */
export function dividendsUntil(
  past: UnderlyingPast,
  today: number,
  lastDay: number,
): { least: number; most: number } {
  const range = { least: 0, most: 0 };
  if (lastDay <= today) return range;
  for (const { day, slackDays, least, most } of (past.reports ? declared : repeated)(past, today)) {
    if (day - slackDays <= lastDay) range.most += most;
    if (day + slackDays <= lastDay && day > today) range.least += least;
  }
  return range;
}
