import { HOUR_MS, type Day } from "@/lib/domain/time/time";
import { ProviderError } from "../../feed/provider";

export interface ExchangeDays {
  at: (timeMs: number) => Day;
  /** Around a change of summer time, Yahoo stamps a day with 23:00 of the day before. */
  ofStamp: (timeMs: number) => Day;
}

function clockOf(timeZone: string): Intl.DateTimeFormat {
  try {
    // Swedish writes "2021-07-20 09:30:00".
    return new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "medium" });
  } catch {
    throw new ProviderError("NO_PRICES");
  }
}

export function exchangeDays(timeZone: string): ExchangeDays {
  const clock = clockOf(timeZone);
  const at = (timeMs: number): Day => clock.format(timeMs).slice(0, 10);
  return {
    at,
    ofStamp(timeMs) {
      const local = clock.format(timeMs);
      return local.endsWith("23:00:00") ? at(timeMs + 2 * HOUR_MS) : local.slice(0, 10);
    },
  };
}
