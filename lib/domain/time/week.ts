import { DAY_MS, dayOf, startOfDay, type Day } from "./time";

export const WEEKDAYS = [
  "MONDAY",
  "TUESDAY",
  "WEDNESDAY",
  "THURSDAY",
  "FRIDAY",
  "SATURDAY",
  "SUNDAY",
] as const;
export type Weekday = (typeof WEEKDAYS)[number];

export function fallsOn(day: Day, weekday: Weekday): boolean {
  return new Date(startOfDay(day)).getUTCDay() === (WEEKDAYS.indexOf(weekday) + 1) % 7;
}

const WEEK_MS = WEEKDAYS.length * DAY_MS;

export function mondayOf(day: Day): Day {
  const daysSince = (new Date(startOfDay(day)).getUTCDay() + 6) % 7;
  return dayOf(startOfDay(day) - daysSince * DAY_MS);
}

export function sundayOf(day: Day): Day {
  return dayOf(startOfDay(mondayOf(day)) + WEEK_MS - DAY_MS);
}

export function weeksAfter(day: Day, weeks: number): Day {
  return dayOf(startOfDay(day) + weeks * WEEK_MS);
}

export function weeksBetween(from: Day, to: Day): number {
  return (startOfDay(mondayOf(to)) - startOfDay(mondayOf(from))) / WEEK_MS;
}
