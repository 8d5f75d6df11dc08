import { run } from "@/lib/server/1-runtime/database/database";
import { endOfDaySql } from "./day-search";
import { revisionCache } from "./revision-cache";

// A missing volume is stored as 0, so a 0 alone does not show that nothing was traded. Only a bar
// and those before it decide: looking further would tell a player whether trading will resume.

/** After this many moves with no volume, a series has evidently stopped giving volumes. */
const MOST_SILENT_MOVES = 3;

type SilentBar = [timeMs: number, followsVolume: boolean, standsStill: boolean];

/**
 * The bars with no volume, from each stock's or fund's first volume on. One stands still if it
 * repeats the bar before, or has one price only: the last close, or any across a split.
 */
const SILENT_BARS = {
  name: "replay-silent-bars",
  text: `
    SELECT i.ticker, silent.bars
    FROM "DatasetInstrument" i,
    LATERAL (
      SELECT date FROM "DatasetBar" WHERE "instrumentKey" = i.key AND volume > 0 ORDER BY date LIMIT 1
    ) first,
    LATERAL (
      SELECT json_agg(json_build_array(${endOfDaySql("b.date")}, p.volume > 0,
        (b.open, b.high, b.low, b.close) = (p.open, p.high, p.low, p.close)
        OR b.high = b.low AND (b.close = p.close OR EXISTS (
          SELECT FROM "DatasetAction" a WHERE a."instrumentKey" = i.key
            AND a."splitNewShares" IS NOT NULL AND a.date > p.date AND a.date <= b.date))
      ) ORDER BY b.date) AS bars
      FROM "DatasetBar" b, LATERAL (
        SELECT * FROM "DatasetBar" WHERE "instrumentKey" = i.key AND date < b.date
        ORDER BY date DESC LIMIT 1
      ) p
      WHERE b."instrumentKey" = i.key AND b.date > first.date AND b.volume = 0
    ) silent
    WHERE i."datasetId" = $1 AND i.kind <> 'INDEX'`,
};

function haltsAmong(bars: readonly SilentBar[]): Set<number> {
  const halts = new Set<number>();
  let moves = 0;
  for (const [timeMs, followsVolume, standsStill] of bars) {
    if (followsVolume) moves = 0;
    if (!standsStill) moves += 1;
    else if (moves < MOST_SILENT_MOVES) halts.add(timeMs);
  }
  return halts;
}

/** By ticker, the ends of the days on which it has a bar but was not traded. */
export type Halts = ReadonlyMap<string, ReadonlySet<number>>;

export const haltsOf = revisionCache<Halts>({
  maxRows: 1_000_000,
  rowsOf: (halts) => [...halts.values()].reduce((rows, { size }) => rows + size, 0),
  load: async (datasetId) => {
    const rows = await run<{ ticker: string; bars: SilentBar[] | null }>(SILENT_BARS, [datasetId]);
    return new Map(rows.flatMap(({ ticker, bars }) => (bars ? [[ticker, haltsAmong(bars)]] : [])));
  },
});
