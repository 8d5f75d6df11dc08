import { periodOf, type BarPeriod } from "@/lib/domain/prices/bar-period";
import type { Span } from "@/lib/domain/time/day-span";
import { dayOf, endOfDay, startOfDay, type Day } from "@/lib/domain/time/time";
import { run } from "@/lib/server/1-runtime/database/database";
import { countUntil, endOfDaySql, type Timed } from "./day-search";
import { revisionCache, type DatasetRevision } from "./revision-cache";

const TRADING_DAYS = {
  name: "replay-trading-days",
  text: `
    SELECT ${endOfDaySql("b.date")} AS "timeMs"
    FROM "DatasetBar" b JOIN "DatasetInstrument" i ON i.key = b."instrumentKey"
    WHERE i."datasetId" = $1 GROUP BY b.date ORDER BY b.date`,
};

interface Calendar {
  closes: Timed[];
  days: Day[];
  /** By span, for those of its games. */
  periods: Map<string, BarPeriod>;
}

const calendarOf = revisionCache<Calendar>({
  maxRows: 300_000,
  rowsOf: ({ days }) => days.length,
  load: async (datasetId) => {
    const closes = await run<Timed>(TRADING_DAYS, [datasetId]);
    return { closes, days: closes.map(({ timeMs }) => dayOf(timeMs)), periods: new Map() };
  },
});

/** The days on which any instrument has a bar, oldest first. */
export async function tradingCalendar(dataset: DatasetRevision): Promise<readonly Day[]> {
  return (await calendarOf(dataset)).days;
}

/** The end of each day of the trading calendar. */
export async function tradingCloses(dataset: DatasetRevision): Promise<readonly Timed[]> {
  return (await calendarOf(dataset)).closes;
}

/** A shorter span is judged together with this many trading days on either side. */
const FEWEST_TO_JUDGE = 3;

function judgePeriod(closes: readonly Timed[], { firstDate, lastDate }: Span): BarPeriod {
  const from = countUntil(closes, startOfDay(firstDate));
  const to = countUntil(closes, endOfDay(lastDate));
  const margin = to - from < FEWEST_TO_JUDGE ? FEWEST_TO_JUDGE : 0;
  const judged = closes.slice(Math.max(from - margin, 0), to + margin);
  return periodOf(judged.map(({ timeMs }) => timeMs));
}

/** How far apart the trading days within a span are. A dataset may mix periods. */
export async function periodWithin(dataset: DatasetRevision, span: Span): Promise<BarPeriod> {
  const { closes, periods } = await calendarOf(dataset);
  const key = span.firstDate + span.lastDate;
  const period = periods.get(key) ?? judgePeriod(closes, span);
  periods.set(key, period);
  return period;
}
