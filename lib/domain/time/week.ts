import { startOfDay, type Day } from "./time";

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
