import type { Book } from "../ledger/book";
import type { Life } from "../life/life";
import { isSamePlan, type Plan } from "../life/plan";
import { Decimal } from "../money/decimal";
import { sideFor } from "../orders/fill-rules";
import type { MarketView } from "../prices/market-view";
import type { Quote } from "../prices/prices";
import { rebalance, type Dealing } from "./plan-trades";

export interface PlanChange {
  plan: Plan;
  /** Also bring what is held already to the plan, once. */
  rebalanceNow: boolean;
  /** Of all that is held or in the plan. */
  quotes: ReadonlyMap<string, Quote>;
  nowMs: number;
}

function atQuotes({ quotes, nowMs }: PlanChange, market: MarketView): Dealing {
  return {
    market,
    timeMs: nowMs,
    executionOf(ticker, type) {
      const quote = quotes.get(ticker);
      if (!quote) return undefined;
      const basis = {
        kind: "QUOTE",
        timeMs: quote.timeMs,
        bid: quote.bid,
        ask: quote.ask,
      } as const;
      const price = new Decimal(sideFor(type, quote));
      return { price, rule: "CURRENT_QUOTE", basis, timeMs: nowMs };
    },
  };
}

/** However often a player changes it within one month, that is one decision. */
function withPlan(life: Life, { plan, rebalanceNow }: PlanChange): Life {
  const { firstPlan, month, changeCount, changedMonth } = life;
  if (!firstPlan || firstPlan.month === month) {
    const rebalanced = rebalanceNow || (firstPlan?.rebalanced ?? false);
    return { ...life, plan, refused: {}, firstPlan: { plan, month, rebalanced } };
  }
  if (isSamePlan(life.plan, plan) && !rebalanceNow) return life;
  const count = changedMonth === month ? changeCount : changeCount + 1;
  return { ...life, plan, refused: {}, changeCount: count, changedMonth: month };
}

/** A rebalancing trades at once where an order would. Otherwise it waits for the next payday. */
export function setPlan(book: Book, market: MarketView, change: PlanChange): void {
  if (!book.life) throw new Error("Only a game with an income has plans");
  const life = (book.life = withPlan(book.life, change));
  if (!change.rebalanceNow) return;
  const isCurrent =
    book.rules.execution === "IMMEDIATE" && ![...change.quotes.values()].some(({ stale }) => stale);
  book.life = isCurrent
    ? {
        ...life,
        ...rebalance(book, atQuotes(change, market), life),
        payouts: "0",
        rebalanceDue: false,
      }
    : { ...life, rebalanceDue: true };
}
