import type { SourcesResource } from "@/lib/contract/hindsight";
import { bondPartsOf } from "@/lib/domain/debrief/derived-sources";
import { dayPricesOf, type ShareSeries } from "@/lib/domain/debrief/share-series";
import {
  shareEarningsOf,
  sourcesOf,
  type ShareEarnings,
  type Sources,
  type SourcesInput,
} from "@/lib/domain/debrief/sources";
import type { TradingRules } from "@/lib/domain/ledger/book";
import type { Currency } from "@/lib/domain/money/currency";
import type { Decimal } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { finishInSlices, restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import { isBond, isOption } from "@/lib/server/4-prices/feed/desks";
import type { Economy } from "@/lib/server/4-prices/feed/economy";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { optionSources } from "./option-sources";
import type { PriceMatrix } from "./price-matrix";

/** A class shares them for as long as it shares the prices. */
const keptEarnings = new WeakMap<ShareSeries, ShareEarnings>();

/** It has the short rate of every bar. An index has no parts. */
function marketFundOf({ instruments }: Feed): string {
  return [...instruments.values()].find(({ fund }) => fund?.holds === "MARKET")?.id ?? "";
}

export async function playerSources(
  feed: Feed,
  economy: Economy,
  matrix: PriceMatrix,
  player: Omit<SourcesInput, "earnings" | "timesMs"> & {
    tickers: readonly string[];
    rules: TradingRules;
  },
): Promise<Sources> {
  const { timesMs, seriesOf } = matrix;
  const { hindsight } = economy;
  const earnings = new Map<string, ShareEarnings>();
  for (const ticker of player.tickers) {
    const instrument = feed.instruments.get(ticker);
    const series = isOption(instrument) ? null : await seriesOf(ticker);
    if (!series) continue;
    let known = keptEarnings.get(series);
    if (!known) {
      const parts = isBond(instrument)
        ? bondPartsOf(timesMs, series, await hindsight.returnParts(marketFundOf(feed)))
        : await hindsight.returnParts(ticker);
      known = shareEarningsOf(timesMs, dayPricesOf(series), parts);
      keptEarnings.set(series, known);
      await restIfDue();
    }
    earnings.set(ticker, known);
  }
  const fromOptions = await optionSources(feed, economy, matrix, player);
  return finishInSlices(sourcesOf({ ...player, timesMs, earnings, fromOptions }));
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
