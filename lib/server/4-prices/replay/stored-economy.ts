import type {
  CompanyFacts,
  DailyYield,
  EconomyMonth,
  FundFacts,
  Report,
} from "@/lib/domain/economy/facts";
import type { NewsItem } from "@/lib/domain/economy/news";
import type { FairValue, ReturnParts } from "@/lib/domain/economy/return-parts";
import { run } from "@/lib/server/1-runtime/database/database";
import { endOfDaySql } from "./day-search";
import { revisionCache } from "./revision-cache";

// These shapes are stored as JSON, so a released field keeps its name and its meaning.

/** Over the whole dataset, whatever a game's clock says. */
export type StoredFacts =
  FundFacts | (Pick<CompanyFacts, "kind" | "trade" | "end"> & { reports: Report[] });

export interface StoredHindsight {
  /** For each bar but the first. */
  parts: [interest: number, market: number, edge: number, luck: number, costs: number][];
  /** For each bar of a company. */
  fairValues: number[];
}

export interface StoredEconomy {
  months: readonly EconomyMonth[];
  news: readonly NewsItem[];
  yields: readonly DailyYield[];
}

const ECONOMY = {
  name: "replay-economy",
  text: `SELECT months, news, yields FROM "DatasetEconomy" WHERE "datasetId" = $1`,
};

const economiesOf = revisionCache<StoredEconomy[]>({
  maxRows: 300_000,
  rowsOf: ([economy]) => (economy ? economy.news.length + economy.yields.length : 0),
  load: (datasetId) => run<StoredEconomy>(ECONOMY, [datasetId]),
});

export async function storedEconomyOf(
  ...dataset: Parameters<typeof economiesOf>
): Promise<StoredEconomy | undefined> {
  return (await economiesOf(...dataset))[0];
}

const HINDSIGHT = {
  name: "replay-hindsight",
  text: `
    SELECT f.hindsight, (
      SELECT json_agg(${endOfDaySql("b.date")} ORDER BY b.date)
      FROM "DatasetBar" b WHERE b."instrumentKey" = i.key) AS closes
    FROM "DatasetInstrument" i JOIN "DatasetFacts" f ON f."instrumentKey" = i.key
    WHERE i."datasetId" = $1 AND i.ticker = $2`,
};

export interface TimedHindsight {
  returnParts: readonly ReturnParts[];
  fairValues: readonly FairValue[];
}

export const hindsightOf = revisionCache<TimedHindsight, [ticker: string]>({
  maxRows: 400_000,
  rowsOf: ({ returnParts }) => returnParts.length,
  load: async (datasetId, ticker) => {
    const [row] = await run<{ hindsight: StoredHindsight; closes: number[] }>(HINDSIGHT, [
      datasetId,
      ticker,
    ]);
    if (!row) return { returnParts: [], fairValues: [] };
    const { hindsight, closes } = row;
    return {
      returnParts: hindsight.parts.map(([interest, market, edge, luck, costs], at) => ({
        timeMs: closes[at + 1] ?? NaN,
        interest,
        market,
        edge,
        luck,
        costs,
      })),
      fairValues: hindsight.fairValues.map((value, at) => ({ timeMs: closes[at] ?? NaN, value })),
    };
  },
});
