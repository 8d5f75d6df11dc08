import { dayOf, MINUTE_MS, type Day } from "@/lib/domain/time/time";
import { mondayOf, weeksAfter } from "@/lib/domain/time/week";

export function localTimeZone(): string {
  return Intl.DateTimeFormat().resolvedOptions().timeZone;
}

export function nextMonday(): Day {
  const now = new Date();
  return weeksAfter(mondayOf(dayOf(now.getTime() - now.getTimezoneOffset() * MINUTE_MS)), 1);
}
