import type { LuckResource } from "@/lib/contract/debrief";
import type { NoLuckReason } from "@/lib/domain/debrief/findings";
import { ownReturn, randomReturns } from "@/lib/domain/debrief/follow-plan";
import { luckAmong, RANDOM_PORTFOLIOS, type Luck } from "@/lib/domain/debrief/luck";
import { planOf } from "@/lib/domain/debrief/plan";
import type { ShareSeries } from "@/lib/domain/debrief/share-series";
import { termsOf } from "@/lib/domain/debrief/terms";
import { valueOf } from "@/lib/domain/ledger/valuation";
import { sum } from "@/lib/domain/money/decimal";
import { finishInSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { Pacer } from "@/lib/server/1-runtime/concurrency/pacer";
import { isDerived } from "@/lib/server/4-prices/feed/desks";
import { floatText } from "../performance/figure-text";
import type { TrackRecord } from "../performance/track-record";
import { priceMatrixOf } from "./price-matrix";

const MAX_TRADES = 2_000;
const MIN_INSTRUMENTS = 2;

function toResource(
  { percentile, outcomes, low, median, high, histogram }: Luck,
  instrumentCount: number,
): LuckResource {
  return {
    percentile: floatText(percentile),
    portfolioCount: RANDOM_PORTFOLIOS,
    instrumentCount,
    outcomeCount: outcomes,
    lowPercent: floatText(low * 100),
    medianPercent: floatText(median * 100),
    highPercent: floatText(high * 100),
    histogram: {
      fromPercent: floatText(histogram.from * 100),
      toPercent: floatText(histogram.to * 100),
      counts: histogram.counts,
    },
  };
}

/** No random pick stands in for a bond or an option. */
export function uncopiedIn({ feed, history }: TrackRecord): {
  tickers: ReadonlySet<string | null>;
  tradeCount: number;
} {
  const tickers = new Set<string | null>(
    history.tickers.filter((ticker) => isDerived(feed.instruments.get(ticker))),
  );
  const trades = history.postings.filter(
    ({ kind, ticker }) => kind === "TRADE" && tickers.has(ticker),
  );
  return { tickers, tradeCount: trades.length };
}

/**
 * Where the player stands among portfolios that made the same moves in instruments drawn at random.
 * Null if none of the trades can be copied.
 */
export async function luckOf(
  record: TrackRecord,
  transactions: Record<"filledAtOpen" | "forced", ReadonlySet<string>>,
): Promise<LuckResource | NoLuckReason | null> {
  const { portfolio, market, feed } = record;
  const { book } = portfolio;
  const { rules } = book;
  const { postings: history, tickers } = record.history;
  const trades = history.filter(({ kind }) => kind === "TRADE").length;
  if (trades === 0) return "NO_TRADES";
  if (rules.life) return "HAS_INCOME";
  const { tickers: derived, tradeCount: uncopiedCount } = uncopiedIn(record);
  if (uncopiedCount === trades) return null;
  if (trades > MAX_TRADES) return "MANY_TRADES";
  const { timesMs, pool, seriesOf } = await priceMatrixOf(record);
  const pacer = new Pacer();
  const seriesByTicker = new Map<string, ShareSeries>();
  for (const ticker of tickers) {
    const series = derived.has(ticker) ? null : await seriesOf(ticker);
    if (series) seriesByTicker.set(ticker, series);
    if (pacer.isDue) await pacer.rest();
  }
  const held = [...book.positions.keys()].filter((ticker) => derived.has(ticker));
  const worth = Number(sum(held.map((ticker) => valueOf(book, market, ticker, feed.nowMs))));
  const uncopied = uncopiedCount > 0 ? { tickers: derived, worth } : undefined;
  const plan = await finishInSlices(
    planOf({
      history,
      timesMs,
      seriesByTicker,
      allowMargin: rules.allowMargin,
      uncopied,
      ...transactions,
    }),
  );
  const first = plan?.moves.find(({ kind }) => kind !== "DEPOSIT" && kind !== "UNCOPIED");
  if (!plan || !first) return "NO_PRICES";
  if (first.column === plan.end.column && first.side === "close") return "NO_TIME";
  if (pool.length < MIN_INSTRUMENTS) return "FEW_INSTRUMENTS";

  const terms = termsOf(rules, market, timesMs);
  const returnOf = randomReturns(plan, terms, pool);
  const returns: number[] = [];
  for (let draw = 0; draw < RANDOM_PORTFOLIOS; draw++) {
    returns.push(returnOf(`${portfolio.id} ${String(draw)}`));
    if (pacer.isDue) await pacer.rest();
  }
  const own = ownReturn(plan, terms);
  if (![own, ...returns].every(Number.isFinite)) return "NO_PRICES";
  const luck = luckAmong(own, returns);
  return luck.outcomes > 1 ? toResource(luck, pool.length) : "NO_DIFFERENCE";
}
