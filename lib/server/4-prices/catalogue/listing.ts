import type { Exchange, IndustryId } from "@/lib/domain/prices/instrument";

/** `level` is a round figure near the real price: where a new simulated market starts. */
export type IndexRow = readonly [ticker: string, name: string, level: number];

export type FundRow = readonly [
  ticker: string,
  name: string,
  level: number,
  yieldPercent: number,
  /** The index that it tracks or, if it tracks none, its own volatility in percent a year. */
  indexIdOrVolatility: string | number,
];

export type StockRow = readonly [
  ticker: string,
  name: string,
  industryId: IndustryId,
  level: number,
  yieldPercent: number,
  volatilityPercent: number,
  ...indexIds: string[],
];

/**
 * The simulated past is computed from these rows. Only names may be edited, and a new stock may
 * not join an existing index, unless the generator gets a new version.
 */
export interface ExchangeListing {
  exchange: Exchange;
  indices: readonly IndexRow[];
  funds: readonly FundRow[];
  stocks: readonly StockRow[];
}
