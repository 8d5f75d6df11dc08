import type { Currency } from "@/lib/domain/money/currency";
import { INSTRUMENT_TRAITS, type Instrument } from "@/lib/domain/prices/instrument";
import { hasSimulatedPrices, type Game } from "@/lib/server/3-games/game";
import type { Feed } from "./feed";

const WORLD_BENCHMARK = "^GSPC";
const HOME_BENCHMARKS: Partial<Record<Currency, string>> = {
  EUR: "^GDAXI",
  GBP: "^FTSE",
  JPY: "^N225",
  HKD: "^HSI",
};

/** The best-known index of a portfolio's currency; else the S&P 500; else whichever there is. */
export function benchmarkOf(
  feed: Pick<Feed, "instruments" | "benchmark">,
  currency: Currency | null,
): Instrument | undefined {
  if (feed.benchmark) return feed.benchmark(currency);
  const indices = [...feed.instruments.values()].filter(({ kind }) => kind === "INDEX");
  const withId = (id: string | undefined): Instrument | undefined =>
    indices.find((index) => index.id === id);
  const atHome = indices.find((index) => index.currency === currency);
  if (currency === "USD" || currency === null)
    return withId(WORLD_BENCHMARK) ?? atHome ?? indices[0];
  return withId(HOME_BENCHMARKS[currency]) ?? atHome ?? withId(WORLD_BENCHMARK) ?? indices[0];
}

/** What a game's players are compared with. Without one, that is a basket of its stocks. */
export function chosenBenchmarkOf(
  { benchmarkTicker }: Pick<Game, "benchmarkTicker">,
  feed: Pick<Feed, "instruments" | "benchmark">,
  currency: Currency | null,
): Instrument | undefined {
  const chosen = benchmarkTicker === null ? undefined : feed.instruments.get(benchmarkTicker);
  return chosen ?? benchmarkOf(feed, currency);
}

/** Real indices whose published level has the dividends in it. */
export function isTotalReturnIndex(ticker: string): boolean {
  return ["^GDAXI", "^MDAXI", "^BVSP", "^SP500TR"].includes(ticker);
}

/** False for a price index, which a holder of its stocks beats by their dividends. */
export function countsDividends(game: Game, feed: Feed, { id, kind }: Instrument): boolean {
  if (INSTRUMENT_TRAITS[kind].hasShares || hasSimulatedPrices(game)) return true;
  return feed.isTotalReturnIndex?.(id) ?? isTotalReturnIndex(id);
}
