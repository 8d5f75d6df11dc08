import { LRUCache } from "lru-cache";
import { historyOf } from "@/lib/domain/ledger/history";
import type { MarketView } from "@/lib/domain/prices/market-view";
import type { Split } from "@/lib/domain/prices/prices";
import { equityCurve, type Close } from "@/lib/domain/results/equity-curve";
import { MIN_RETURNS_FOR_SHARPE } from "@/lib/domain/results/returns";
import { Pacer } from "@/lib/server/1-runtime/concurrency/pacer";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { splitsSince } from "@/lib/server/4-prices/market/history";
import { tickersIn } from "@/lib/server/5-trading/read-ledger";
import { returnBasesOf } from "@/lib/server/5-trading/return-bases";
import { statisticText } from "../performance/figure-text";
import { closesSince, DAILY, timesSince } from "../performance/price-record";
import { riskOf } from "../performance/track-record";
import type { Player } from "./read-players";

/** The prices that all players' curves share, from the first opening on. */
interface Past {
  timesMs: number[];
  splits: Split[];
  closes: Map<string, Close[]>;
}

/** While a replay stands still, one player's trade leaves the others' ratios as they were. */
const known = new LRUCache<string, { text: string | null }>({ max: 20_000 });

async function sharpeRatioOf(
  { portfolio, postings }: Player,
  feed: Feed,
  market: MarketView,
  past: Past,
): Promise<string | null> {
  const { book, openedMs } = portfolio;
  const history = historyOf([...postings, ...book.unsaved.postings]);
  const closes = tickersIn(history)
    .flatMap((ticker) => past.closes.get(ticker) ?? [])
    .filter(({ timeMs }) => timeMs >= openedMs);
  // What was bought at the opening may have no bar of that day.
  for (const ticker of tickersIn(history.filter(({ timeMs }) => timeMs <= openedMs))) {
    const quote = await feed.quoteAt(ticker, openedMs);
    if (quote) closes.unshift({ ticker, timeMs: openedMs, price: quote.last });
  }
  const timesMs = [openedMs, ...past.timesMs.filter((timeMs) => timeMs > openedMs)];
  const splits = past.splits.filter(({ timeMs }) => timeMs > openedMs);
  const curve = equityCurve(book, market, { history, splits, closes }, timesMs);
  const bases = await returnBasesOf({ portfolio, feed }, history);
  return statisticText(riskOf(curve, bases, feed).sharpeRatio, 1);
}

/** By portfolio id. `market` must cover all that the players have ever held. */
export async function sharpeRatiosOf(
  players: readonly Player[],
  feed: Feed,
  market: MarketView,
): Promise<Map<string, string | null>> {
  const ratios = new Map<string, string | null>();
  const firstMs = players.reduce(
    (ms, { portfolio }) => Math.min(ms, portfolio.openedMs),
    feed.nowMs,
  );
  const timesMs = await timesSince(feed, firstMs, DAILY);
  if (timesMs.length <= MIN_RETURNS_FOR_SHARPE) return ratios;

  const tickers = [...market.currencies.keys()];
  const past: Past = {
    timesMs,
    splits: await splitsSince(feed, tickers, firstMs),
    closes: new Map(),
  };
  const pacer = new Pacer();
  for (const ticker of tickers) {
    past.closes.set(ticker, await closesSince(feed, ticker, firstMs, DAILY));
    if (pacer.isDue) await pacer.rest();
  }
  for (const player of players) {
    const { id, version, game } = player.portfolio;
    const key = [id, version, feed.nowMs, game.dataset?.revision].join(" ");
    const ratio = known.get(key) ?? { text: await sharpeRatioOf(player, feed, market, past) };
    known.set(key, ratio);
    ratios.set(id, ratio.text);
    if (pacer.isDue) await pacer.rest();
  }
  return ratios;
}
