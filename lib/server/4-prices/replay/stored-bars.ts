import type { DecimalText } from "@/lib/domain/money/decimal";
import type { Ohlc } from "@/lib/domain/prices/prices";
import { DAY_MS, type Day } from "@/lib/domain/time/time";
import { run } from "@/lib/server/1-runtime/database/database";
import { between, endOfDaySql, lastUntil, type Timed } from "./day-search";
import { revisionCache, type DatasetRevision } from "./revision-cache";

export interface StoredBar extends Ohlc, Timed {
  volume: DecimalText;
}

/** A ticker, with the ends of its first and last days. */
export interface StoredSeries {
  ticker: string;
  firstMs: number;
  lastMs: number;
}

const BAR_COLUMNS = `${endOfDaySql("b.date")} AS "timeMs",
  b.open::text, b.high::text, b.low::text, b.close::text, b.volume::text`;

/** In calendar days. A game reads only the blocks that it plays, however long the series are. */
const BLOCK_DAYS = 256;
const BLOCK_MS = BLOCK_DAYS * DAY_MS;

/** With the last bar before the block, which is the price until the block's first. */
const BLOCK = {
  name: "replay-block",
  text: `
    SELECT ${BAR_COLUMNS}
    FROM "DatasetInstrument" i, LATERAL (
      (SELECT * FROM "DatasetBar" WHERE "instrumentKey" = i.key AND date < DATE '1970-01-01' + $3::int
       ORDER BY date DESC LIMIT 1)
      UNION ALL
      SELECT * FROM "DatasetBar" WHERE "instrumentKey" = i.key
        AND date >= DATE '1970-01-01' + $3::int AND date < DATE '1970-01-01' + $3::int + ${String(BLOCK_DAYS)}
    ) b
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

const blocks = revisionCache<readonly StoredBar[], [ticker: string, firstDay: string]>({
  maxRows: 500_000,
  rowsOf: (bars) => bars.length,
  load: (datasetId, ticker, day) => run<StoredBar>(BLOCK, [datasetId, ticker, Number(day)]),
});

function blockAt(
  dataset: DatasetRevision,
  ticker: string,
  timeMs: number,
): Promise<readonly StoredBar[]> {
  return blocks(dataset, ticker, String(Math.floor(timeMs / BLOCK_MS) * BLOCK_DAYS));
}

export async function lastBarUntil(
  dataset: DatasetRevision,
  { ticker, firstMs, lastMs }: StoredSeries,
  timeMs: number,
): Promise<StoredBar | undefined> {
  if (timeMs < firstMs) return undefined;
  return lastUntil(await blockAt(dataset, ticker, Math.min(timeMs, lastMs)), timeMs);
}

/** The latest `limit` bars in a span, oldest first, whatever a game's clock says. */
export async function barsBetween(
  dataset: DatasetRevision,
  { ticker, firstMs, lastMs }: StoredSeries,
  { afterMs = -Infinity, untilMs = Infinity, limit = Infinity } = {},
): Promise<StoredBar[]> {
  const parts: StoredBar[][] = [];
  const stopMs = Math.max(afterMs, firstMs - 1);
  for (let endMs = Math.min(untilMs, lastMs), count = 0; endMs > stopMs && count < limit;) {
    const beforeMs = Math.floor(endMs / BLOCK_MS) * BLOCK_MS - 1;
    const block = await blockAt(dataset, ticker, endMs);
    const part = between(block, Math.max(afterMs, beforeMs), endMs);
    parts.push(part);
    count += part.length;
    // Straight to the bar before, since a series may have a gap of years.
    endMs = lastUntil(block, beforeMs)?.timeMs ?? -Infinity;
  }
  return parts.reverse().flat().slice(-limit);
}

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
