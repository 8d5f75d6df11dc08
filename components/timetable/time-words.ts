import { DAY_MS, startOfDay } from "@/lib/domain/time/time";
import { WEEKDAYS, type Weekday } from "@/lib/domain/time/week";

const A_MONDAY = "2024-01-01";

export function weekdayText(locale: string, weekday: Weekday, width: "short" | "long"): string {
  const day = new Date(startOfDay(A_MONDAY) + WEEKDAYS.indexOf(weekday) * DAY_MS);
  return day.toLocaleDateString(locale, { weekday: width, timeZone: "UTC" });
}

/** Of a time such as "08:30". */
export function timeText(locale: string, time: string): string {
  const instant = new Date(`${A_MONDAY}T${time}Z`);
  return instant.toLocaleTimeString(locale, { timeStyle: "short", timeZone: "UTC" });
}

/** With its weekday, by which a school goes. Without a zone it is in the reader's. */
export function stepText(locale: string, instant: string, timeZone?: string): string {
  return new Date(instant).toLocaleString(locale, {
    weekday: "short",
    day: "numeric",
    month: "short",
    hour: "numeric",
    minute: "2-digit",
    timeZone,
  });
}
