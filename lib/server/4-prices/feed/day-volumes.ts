import { Decimal } from "@/lib/domain/money/decimal";
import type { MarketView } from "@/lib/domain/prices/market-view";
import type { Split } from "@/lib/domain/prices/prices";
import { DAY_MS } from "@/lib/domain/time/time";
import type { Feed } from "./feed";

type VolumeAt = NonNullable<MarketView["volumeAt"]>;

async function volumesOf(
  feed: Feed,
  ticker: string,
  fromMs: number,
): Promise<(atMs: number) => Decimal | undefined> {
  // Two more: the day before the span, and one that may be unfinished.
  const limit = Math.ceil((feed.nowMs - fromMs) / DAY_MS) + 2;
  const bars = await feed.bars(ticker, { interval: "DAY", limit });
  const actions = await feed.corporateActions([ticker], bars[0]?.startMs ?? fromMs);
  const splits = actions.filter((action): action is Split => action.kind === "SPLIT");
  return (atMs) => {
    const bar = bars.findLast(({ startMs }) => startMs + DAY_MS - 1 <= atMs);
    // A missing volume is stored as 0.
    if (!bar || Number(bar.volume) === 0) return undefined;
    return splits
      .filter(({ timeMs }) => timeMs >= bar.startMs + DAY_MS && timeMs <= atMs)
      .reduce(
        (volume, { newShares, oldShares }) => volume.times(newShares).div(oldShares),
        new Decimal(bar.volume),
      );
  };
}

/** Answers for these tickers, at any time from `fromMs` up to the feed's. */
export async function dayVolumes(
  feed: Feed,
  tickers: readonly string[],
  fromMs = feed.nowMs,
): Promise<VolumeAt> {
  const byTicker = new Map<string, Awaited<ReturnType<typeof volumesOf>>>();
  for (const ticker of new Set(tickers))
    byTicker.set(ticker, await volumesOf(feed, ticker, fromMs));
  return (ticker, atMs) => byTicker.get(ticker)?.(atMs);
}
