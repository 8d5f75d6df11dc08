import { dayOf, type Day } from "@/lib/domain/time/time";
import { run } from "@/lib/server/1-runtime/database/database";
import { endOfDaySql, type Timed } from "./day-search";
import { revisionCache, type DatasetRevision } from "./revision-cache";

const TRADING_DAYS = {
  name: "replay-trading-days",
  text: `
    SELECT ${endOfDaySql("b.date")} AS "timeMs"
    FROM "DatasetBar" b JOIN "DatasetInstrument" i ON i.key = b."instrumentKey"
    WHERE i."datasetId" = $1 GROUP BY b.date ORDER BY b.date`,
};

const calendarOf = revisionCache<{ closes: Timed[]; days: Day[] }>({
  maxRows: 300_000,
  rowsOf: ({ days }) => days.length,
  load: async (datasetId) => {
    const closes = await run<Timed>(TRADING_DAYS, [datasetId]);
    return { closes, days: closes.map(({ timeMs }) => dayOf(timeMs)) };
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
