import { optionEarningsOf } from "@/lib/domain/debrief/derived-sources";
import { dayPricesOf } from "@/lib/domain/debrief/share-series";
import { EXPLAINED, type Explained } from "@/lib/domain/debrief/sources";
import { termsOf } from "@/lib/domain/debrief/terms";
import type { TradingRules } from "@/lib/domain/ledger/book";
import type { Posting } from "@/lib/domain/ledger/ledger";
import { groupBy } from "@/lib/domain/lists/group-by";
import { ZERO } from "@/lib/domain/money/decimal";
import { SHARES_A_CONTRACT } from "@/lib/domain/prices/terms";
import { restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import { isOption, type Option, type Options } from "@/lib/server/4-prices/feed/desks";
import type { Economy } from "@/lib/server/4-prices/feed/economy";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { lastUntil } from "@/lib/server/4-prices/replay/day-search";
import type { PriceMatrix } from "./price-matrix";

type Earned = Record<Explained, number>;

interface World extends PriceMatrix {
  options: Options;
  economy: Economy;
  /** For each column, the sum of the cash rate up to it. */
  cashRates: ArrayLike<number>;
}

/** Adds what one contract earned in the bars through which it was held, less the spread of its trades. */
async function addContract(
  earned: Earned,
  { options, economy, timesMs, seriesOf, ratesOf, cashRates }: World,
  contract: Option,
  postings: readonly Posting[],
): Promise<void> {
  const { underlying } = contract.option;
  const series = await seriesOf(underlying);
  if (!series) return;
  const [prices, rates] = [dayPricesOf(series), await ratesOf(contract.currency)];
  const returnParts = await economy.hindsight.returnParts(underlying);
  let held = ZERO;
  let column = 0;
  for (const [at, { kind, timeMs, quantity }] of postings.entries()) {
    while ((timesMs[column] ?? Infinity) < timeMs) column++;
    const quote = kind === "TRADE" && (await options.priceAt(contract, timeMs));
    if (quote) {
      const beyondValue = Number(quantity.gt(0) ? quote.ask : quote.bid) - Number(quote.last);
      earned.costs -= Number(quantity) * SHARES_A_CONTRACT * beyondValue * (rates[column] ?? 0);
    }
    held = held.plus(quantity);
    const shares = Number(held) * SHARES_A_CONTRACT;
    const untilMs = postings[at + 1]?.timeMs ?? Infinity;
    for (; shares !== 0 && (timesMs[column] ?? Infinity) < untilMs; column++) {
      const [startMs = 0, endMs] = [timesMs[column], timesMs[column + 1]];
      if (endMs === undefined) break;
      const [price, parts] = [
        await options.priceAt(contract, startMs),
        lastUntil(returnParts, endMs),
      ];
      if (!price || parts?.timeMs !== endMs) continue;
      const stake = {
        worth: shares * Number(price.last) * (rates[column] ?? 0),
        exposure: shares * price.delta * (prices[column] ?? 0),
      };
      const cashRate = (cashRates[column + 1] ?? 0) - (cashRates[column] ?? 0);
      const inBar = optionEarningsOf(stake, parts, cashRate);
      for (const source of EXPLAINED) earned[source] += inBar[source];
    }
    await restIfDue();
  }
}

/** What a player's options earned from each source but luck. */
export async function optionSources(
  feed: Feed,
  economy: Economy,
  matrix: PriceMatrix,
  { postings, rules }: { postings: readonly Posting[]; rules: TradingRules },
): Promise<Earned> {
  const earned = { interest: 0, market: 0, edge: 0, costs: 0 };
  const { options } = feed;
  if (!options) return earned;
  const months = feed.months?.() ?? [];
  const shortRatePercent = (atMs: number): number | undefined =>
    lastUntil(months, atMs)?.shortRatePercent;
  let world: World | undefined;
  for (const [ticker, own] of groupBy(postings, (posting) => posting.ticker ?? "")) {
    const contract = feed.instruments.get(ticker);
    if (!isOption(contract)) continue;
    world ??= {
      ...{ ...matrix, options, economy },
      cashRates: termsOf(rules, { shortRatePercent }, matrix.timesMs).rates?.cash ?? [],
    };
    await addContract(earned, world, contract, own);
  }
  return earned;
}
