import type { Posting } from "@/lib/domain/ledger/ledger";
import { Decimal } from "@/lib/domain/money/decimal";
import type { CorporateAction, Split } from "@/lib/domain/prices/prices";
import { DAY_MS } from "@/lib/domain/time/time";
import type { PriceAt } from "@/lib/domain/trading/history-walk";
import { bareBarsOf, MAX_BARS } from "@/lib/server/4-prices/feed/bare-bars";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { lastUntil } from "@/lib/server/4-prices/replay/day-search";
import { carryPrice } from "@/lib/server/4-prices/replay/stored-instruments";

/** Each day's last price of what was traded, from its first trade on. */
export async function pricesSince(
  feed: Feed,
  trades: readonly Posting[],
  actions: readonly CorporateAction[],
): Promise<PriceAt> {
  const known = new Map<string | null, { timeMs: number; price: string }[]>();
  for (const { ticker, timeMs } of trades) {
    if (!ticker || known.has(ticker)) continue;
    const request = { interval: "DAY", fromMs: timeMs - DAY_MS, limit: MAX_BARS } as const;
    const bars = await bareBarsOf(feed, ticker, request);
    // A trade's own price serves until the first close after it.
    const prices = [
      ...trades.flatMap((trade) =>
        trade.ticker === ticker && trade.detail.price
          ? { timeMs: trade.timeMs, price: trade.detail.price }
          : [],
      ),
      ...bars.map(({ startMs, close }) => ({ timeMs: startMs + DAY_MS - 1, price: close })),
    ];
    known.set(
      ticker,
      prices.sort((a, b) => a.timeMs - b.timeMs),
    );
  }
  const splits = actions.filter((action): action is Split => action.kind === "SPLIT");
  return (ticker, atMs) => {
    const last = lastUntil(known.get(ticker) ?? [], atMs);
    const own = splits.filter((split) => split.ticker === ticker);
    return last && new Decimal(carryPrice(last.price, own, last.timeMs, atMs));
  };
}
