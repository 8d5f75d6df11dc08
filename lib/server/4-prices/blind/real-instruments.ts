import type { Day } from "@/lib/domain/time/time";
import { run } from "@/lib/server/1-runtime/database/database";
import { HISTORY_DAYS } from "./disguise";
import type { RealInstrument } from "./draw-disguise";

/** An index is kept even if it has ended, so that the benchmark is that of a plain replay. */
const AT_START = {
  name: "blind-instruments-at-start",
  text: `
    SELECT i.ticker, i.name, i.kind::text, i.currency, latest.close::text AS price,
      (SELECT round(avg(volume), 6)::text FROM "DatasetBar"
       WHERE "instrumentKey" = i.key AND volume > 0
         AND date BETWEEN latest.date - ${HISTORY_DAYS} AND latest.date) AS "usualVolume",
      i."firstDate" <= $3::date
        AND (i.kind = 'INDEX' OR i."lastDate" >= $2::date - ${HISTORY_DAYS}) AS shown
    FROM "DatasetInstrument" i, LATERAL (
      SELECT date, close FROM "DatasetBar"
      WHERE "instrumentKey" = i.key AND date <= greatest($2::date, i."firstDate")
      ORDER BY date DESC LIMIT 1
    ) latest
    WHERE i."datasetId" = $1`,
};

export function realInstrumentsOf(
  datasetId: string,
  firstDay: Day,
  lastDay: Day,
): Promise<RealInstrument[]> {
  return run<RealInstrument>(AT_START, [datasetId, firstDay, lastDay]);
}
