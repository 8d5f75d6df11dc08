import type { SourcesResource } from "@/lib/contract/hindsight";
import { dayPricesOf, type ShareSeries } from "@/lib/domain/debrief/share-series";
import {
  shareEarningsOf,
  sourcesOf,
  type ShareEarnings,
  type Sources,
  type SourcesInput,
} from "@/lib/domain/debrief/sources";
import type { Currency } from "@/lib/domain/money/currency";
import type { Decimal } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { finishInSlices, restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import type { Economy } from "@/lib/server/4-prices/feed/economy";
import type { PriceMatrix } from "./price-matrix";

/** A class shares them for as long as it shares the prices. */
const keptEarnings = new WeakMap<ShareSeries, ShareEarnings>();

export async function playerSources(
  { hindsight }: Economy,
  { timesMs, seriesOf }: PriceMatrix,
  player: Omit<SourcesInput, "earnings" | "timesMs"> & { tickers: readonly string[] },
): Promise<Sources> {
  const earnings = new Map<string, ShareEarnings>();
  for (const ticker of player.tickers) {
    const series = await seriesOf(ticker);
    if (!series) continue;
    let known = keptEarnings.get(series);
    if (!known) {
      known = shareEarningsOf(timesMs, dayPricesOf(series), await hindsight.returnParts(ticker));
      keptEarnings.set(series, known);
      await restIfDue();
    }
    earnings.set(ticker, known);
  }
  return finishInSlices(sourcesOf({ ...player, timesMs, earnings }));
}

export function toSourcesResource(
  amountOf: (source: keyof Sources) => Decimal,
  currency: Currency,
): SourcesResource {
  const text = (source: keyof Sources): string => cashText(amountOf(source), currency);
  return {
    interest: text("interest"),
    market: text("market"),
    edge: text("edge"),
    luck: text("luck"),
    costs: text("costs"),
  };
}
