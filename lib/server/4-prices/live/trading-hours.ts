import { DAY_MS, HOUR_MS, MINUTE_MS, startOfDay, type Day } from "@/lib/domain/time/time";
import type { ProviderSeries } from "../feed/provider";

/** No exchange's prices reach a provider later than this. */
export const LONGEST_DELAY_MS = 30 * MINUTE_MS;
/** Summer time can bring an opening forward by this much. */
const CLOCK_CHANGE_MS = HOUR_MS;
const UNSURE_POLL_FACTOR = 10;

type Session = ProviderSeries["session"];

const dayFormats = new Map<string, Intl.DateTimeFormat>();

export function localDay(timeMs: number, timeZone: string): Day {
  // Swedish dates read as ISO 8601's do.
  const format = dayFormats.get(timeZone) ?? new Intl.DateTimeFormat("sv-SE", { timeZone });
  dayFormats.set(timeZone, format);
  return format.format(timeMs);
}

export function isOpen(session: Session, nowMs: number): boolean {
  return session !== null && nowMs >= session.startMs && nowMs < session.endMs;
}

/**
 * The time before which no further price can be made, or null if one may be on its way. A delayed
 * provider still names yesterday's session after today's has begun, so the same hours on any later
 * day count as open. That needs no calendar of weekends and holidays.
 */
function shutUntil(session: Session, nowMs: number): number | null {
  if (!session) return null;
  if (nowMs < session.startMs) return session.startMs;
  const firstMs = session.startMs - CLOCK_CHANGE_MS;
  const intoDayMs = (nowMs - firstMs) % DAY_MS;
  return intoDayMs <= session.endMs + LONGEST_DELAY_MS - firstMs
    ? null
    : nowMs - intoDayMs + DAY_MS;
}

/** For an answer asked for at `nowMs`: up to when it holds every price. */
export function completeUntil({ session, latest }: ProviderSeries, nowMs: number): number {
  const shutMs = shutUntil(session, nowMs);
  // Before an opening, the last prices of the day before came long ago.
  return shutMs === null ? Math.max(latest.timeMs, nowMs - LONGEST_DELAY_MS) : shutMs - 1;
}

/** Often while it trades, seldom on what may be a holiday, and hourly at most while it is shut. */
export function pollDelayMs(session: Session, nowMs: number, pollMs: number): number {
  const shutMs = shutUntil(session, nowMs);
  if (shutMs !== null) return Math.max(Math.min(shutMs - nowMs, HOUR_MS), pollMs);
  const isTrading = !session || nowMs < session.endMs + LONGEST_DELAY_MS;
  return isTrading ? pollMs : Math.min(UNSURE_POLL_FACTOR * pollMs, HOUR_MS);
}

/** Whether the last price is the last of its day: its session is over, or a later one is named. */
export function hasDayEnded(
  { session, latest, timeZone }: ProviderSeries,
  completeUntilMs: number,
): boolean {
  if (!session) return false;
  return (
    completeUntilMs > session.endMs ||
    localDay(session.startMs, timeZone) > localDay(latest.timeMs, timeZone)
  );
}

export function localMidnight(day: Day, timeZone: string): number {
  // Zones lie up to 14 hours ahead of UTC, in steps of a quarter of an hour.
  let timeMs = startOfDay(day) - 14 * HOUR_MS;
  while (localDay(timeMs, timeZone) < day) timeMs += 15 * MINUTE_MS;
  return timeMs;
}
