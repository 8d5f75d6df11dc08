import { WEEKDAYS } from "@/lib/domain/time/week";

export const dayFrom = (ms, days) => new Date(ms + days * 86_400_000).toISOString().slice(0, 10);

/** One step a day at 08:00 UTC, on the ten days after that of `nowMs`. */
export function dailyTimetable(nowMs, rest = {}) {
  return {
    timeZone: "UTC",
    times: WEEKDAYS.map((weekday) => ({ weekday, time: "08:00" })),
    advance: 2,
    firstDate: dayFrom(nowMs, 1),
    lastDate: dayFrom(nowMs, 10),
    ...rest,
  };
}
