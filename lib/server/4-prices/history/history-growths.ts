import { BONDS_TICKER, STOCKS_TICKER } from "@/lib/domain/history/long-run";
import type { WorldMonth } from "@/lib/domain/debrief/other-worlds";
import { dayOf, type Day } from "@/lib/domain/time/time";
import { db } from "@/lib/server/1-runtime/database/database";
import type { EconomyMonth } from "@/lib/domain/economy/facts";
import { revisionCache } from "../replay/revision-cache";

export interface MonthGrowth extends WorldMonth {
  /** The real day on which the month begins. */
  from: Day;
}

/** One statement, so that a new edition cannot come between the months and the closes. */
async function loadGrowths(datasetId: string): Promise<MonthGrowth[]> {
  const [row] = await db().$queryRaw<
    { months: EconomyMonth[]; closes: Record<string, number[]> }[]
  >`
    SELECT months, (
      SELECT json_object_agg(ticker, (
        SELECT json_agg(close ORDER BY date) FROM "DatasetBar" WHERE "instrumentKey" = key))
      FROM "DatasetInstrument" WHERE "datasetId" = ${datasetId} AND kind = 'INDEX') AS closes
    FROM "DatasetHistory" WHERE "datasetId" = ${datasetId}`;
  if (!row) return [];
  const { months, closes } = row;
  const prices = months.map(({ priceIndex }) => priceIndex);
  return months.slice(0, -1).map(({ timeMs, shortRatePercent }, at) => {
    const growth = (levels: number[] = []): number => (levels[at + 1] ?? NaN) / (levels[at] ?? NaN);
    return {
      from: dayOf(timeMs),
      stocks: growth(closes[STOCKS_TICKER]),
      bonds: growth(closes[BONDS_TICKER]),
      prices: growth(prices),
      savingsRatePercent: shortRatePercent,
    };
  });
}

/**
 * Every month of a dataset's real history, oldest first; none if it is another kind of dataset. It
 * holds a game's future and its real dates, so show nothing of it before the game has ended.
 */
export const historyGrowthsOf = revisionCache<readonly MonthGrowth[]>({
  maxRows: 50_000,
  rowsOf: (growths) => growths.length,
  load: loadGrowths,
});
