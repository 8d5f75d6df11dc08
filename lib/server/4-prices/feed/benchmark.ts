import type { Currency } from "@/lib/domain/money/currency";
import type { Instrument } from "@/lib/domain/prices/instrument";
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
