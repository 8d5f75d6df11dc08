import type { DecimalText } from "@/lib/domain/money/decimal";
import type { Ohlc } from "@/lib/domain/prices/prices";
import type { Day } from "@/lib/domain/time/time";
import { run } from "@/lib/server/1-runtime/database/database";
import { endOfDaySql, type Timed } from "./day-search";
import { revisionCache } from "./revision-cache";

export interface StoredBar extends Ohlc, Timed {
  volume: DecimalText;
}

const BAR_COLUMNS = `${endOfDaySql("b.date")} AS "timeMs",
  b.open::text, b.high::text, b.low::text, b.close::text, b.volume::text`;

const SERIES = {
  name: "replay-series",
  text: `
    SELECT ${BAR_COLUMNS}
    FROM "DatasetBar" b JOIN "DatasetInstrument" i ON i.key = b."instrumentKey"
    WHERE i."datasetId" = $1 AND i.ticker = $2 ORDER BY b.date`,
};

const LATEST_BARS = {
  name: "replay-latest-bars",
  text: `
    SELECT i.ticker, ${BAR_COLUMNS}
    FROM "DatasetInstrument" i, LATERAL (
      SELECT * FROM "DatasetBar"
      WHERE "instrumentKey" = i.key AND date <= $2::date ORDER BY date DESC LIMIT 2
    ) b
    WHERE i."datasetId" = $1 ORDER BY b.date`,
};

/** Every bar of a ticker, oldest first, whatever a game's clock says. */
export const seriesOf = revisionCache<readonly StoredBar[], [ticker: string]>({
  maxRows: 500_000,
  rowsOf: (bars) => bars.length,
  load: (datasetId, ticker) => run<StoredBar>(SERIES, [datasetId, ticker]),
});

/** Each ticker's last two bars up to a day, so that a list of quotes loads no whole series. */
export const latestBarsOf = revisionCache<ReadonlyMap<string, readonly StoredBar[]>, [day: Day]>({
  maxRows: 100_000,
  rowsOf: (byTicker) => byTicker.size * 2,
  load: async (datasetId, day) => {
    const rows = await run<StoredBar & { ticker: string }>(LATEST_BARS, [datasetId, day]);
    const byTicker = new Map<string, StoredBar[]>();
    for (const { ticker, ...bar } of rows)
      byTicker.set(ticker, [...(byTicker.get(ticker) ?? []), bar]);
    return byTicker;
  },
});
