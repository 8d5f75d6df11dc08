import { GENERATED_START_DATE } from "@/lib/contract/generated-datasets";
import { DAY_MS, dayOf, startOfDay, type Day } from "@/lib/domain/time/time";

const WEEKDAYS = 5;
const PAST_WEEKS = 26;
const PLAYED_WEEKS = 52;

export const DAYS_PER_QUARTER = 13 * WEEKDAYS;
export const DAYS_PER_YEAR = 4 * DAYS_PER_QUARTER;

/** The start date is a Monday. */
function weekdayAt(place: number): Day {
  const week = Math.floor(place / WEEKDAYS) - PAST_WEEKS;
  return dayOf(startOfDay(GENERATED_START_DATE) + (week * 7 + (place % WEEKDAYS)) * DAY_MS);
}

/** Every day of a generated dataset. */
export const DAYS: readonly Day[] = Array.from(
  { length: (PAST_WEEKS + PLAYED_WEEKS) * WEEKDAYS },
  (_, place) => weekdayAt(place),
);

/** A game begins at the start date's close, so that day belongs to the past. */
export const PAST_DAYS = PAST_WEEKS * WEEKDAYS + 1;
export const PLAYED_DAYS = DAYS.length - PAST_DAYS;
