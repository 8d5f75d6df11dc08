import { tickersOf, type Book } from "../ledger/book";
import { Decimal } from "../money/decimal";
import type { MarketView } from "../prices/market-view";
import {
  isExpiry,
  knownAt,
  type CorporateAction,
  type PriceStep,
  type StepPrices,
} from "../prices/prices";
import { restatePrice } from "../prices/restate";
import { actionsBetween, applyAction } from "./corporate-actions";
import { expireOptions, settleCallsOn } from "./expire-options";
import { forceOrdersIfDue } from "./forced-orders";
import { accrue } from "./interest";
import { lifeAfter, livePayday } from "./payday";
import { watchesPrices } from "./settling-need";
import { expireOrders, tryOrders } from "./try-orders";

/** All that happened in the market since a book was last settled. */
export interface Span {
  /** With the last prices as they stood when the span began. */
  market: MarketView;
  steps: readonly PriceStep[];
  actions: readonly CorporateAction[];
  untilMs: number;
}

type Moment = "open" | "close";

/** All the books of a replay meet the same prices. */
const knownMids = new WeakMap<StepPrices, Partial<Record<Moment, Decimal>>>();

function markOf(prices: StepPrices, moment: Moment): Decimal {
  if (prices.last) return new Decimal(prices.last[moment]);
  const mids = knownMids.get(prices) ?? {};
  knownMids.set(prices, mids);
  return (mids[moment] ??= new Decimal(prices.bid[moment]).plus(prices.ask[moment]).div(2));
}

/**
 * Lives a book through a span: interest, splits, dividends, orders, pay and the margin check, step
 * by step. The outcome is the same however the span is cut up, so catching up equals having been there.
 * It pauses after each step, so that a server can answer others during a long one.
 */
export function* settle(book: Book, { steps, actions, untilMs, ...span }: Span): Generator<void> {
  const tickers = tickersOf(book);
  // Worked out only when asked for: most steps fill nothing, and most books have no shorts.
  const marks = new Map<string, () => Decimal>();
  const lastPrices = {
    get: (ticker: string) => marks.get(ticker)?.() ?? span.market.lastPrices.get(ticker),
  };
  const market = { ...span.market, lastPrices };
  const pending = actionsBetween(actions, book.settledMs, untilMs).reverse();
  let accruedMs = book.settledMs;

  function accrueUntil(timeMs: number): void {
    accrue(book, () => market, accruedMs, timeMs);
    accruedMs = Math.max(accruedMs, timeMs);
  }

  /** An option ends with the close of its last day, after that day's orders. */
  function passTimeUntil(timeMs: number, { beforeClose = false } = {}): void {
    for (let next = pending.at(-1); next && knownAt(next) <= timeMs; next = pending.at(-1)) {
      const endMs = next.timeMs;
      if (isExpiry(next) && beforeClose && endMs === timeMs) break;
      accrueUntil(knownAt(next));
      if (isExpiry(next)) {
        const ends = pending.splice(pending.findLastIndex((one) => one.timeMs > endMs) + 1);
        expireOptions(book, market, ends.filter(isExpiry).reverse());
        continue;
      }
      pending.pop();
      const { cash, life } = book;
      applyAction(book, market, next);
      if (life) book.life = lifeAfter(life, next, book.cash.minus(cash));
      if (next.kind === "SERIES_END") settleCallsOn(book, market, next, pending);
      if (next.kind !== "SPLIT" || next.quotedFromMs !== undefined) continue;
      const price = lastPrices.get(next.ticker);
      const restated = price && restatePrice(price, next);
      if (restated) marks.set(next.ticker, () => restated);
    }
    accrueUntil(timeMs);
  }

  function markAt(step: PriceStep, moment: Moment): void {
    for (const ticker of tickers) {
      const prices = step.prices.get(ticker);
      if (prices) marks.set(ticker, () => markOf(prices, moment));
    }
  }

  for (const step of steps) {
    if (!watchesPrices(book)) break;
    if (knownAt(step) <= book.settledMs) continue;
    passTimeUntil(knownAt(step), { beforeClose: true });
    expireOrders(book, step.timeMs);
    // Whether an order can be paid for must not depend on a close that is still to come.
    markAt(step, "open");
    tryOrders(book, market, step);
    markAt(step, "close");
    if (book.rules.allowOptions) passTimeUntil(knownAt(step));
    livePayday(book, market, step);
    forceOrdersIfDue(book, market, step.timeMs);
    yield;
  }
  passTimeUntil(untilMs);
  expireOrders(book, untilMs);
  book.settledMs = Math.max(book.settledMs, untilMs);
}
