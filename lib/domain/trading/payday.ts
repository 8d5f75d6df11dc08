import { post, type Book } from "../ledger/book";
import type { Posting } from "../ledger/ledger";
import { equityOf } from "../ledger/valuation";
import { paydayOf, priceLevelAt, rebased, type Life } from "../life/life";
import { MONTHS_A_YEAR, monthsSince } from "../life/months";
import { Decimal, ZERO } from "../money/decimal";
import { sideFor } from "../orders/fill-rules";
import type { MarketView } from "../prices/market-view";
import type { CorporateAction, PriceStep } from "../prices/prices";
import { investByPlan, rebalance, sellToClearDebt, type Dealing } from "./plan-trades";

function atCloseOf({ timeMs, prices }: PriceStep, market: MarketView): Dealing {
  return {
    market,
    timeMs,
    executionOf(ticker, type) {
      const bothSides = prices.get(ticker);
      if (!bothSides) return undefined;
      const { open, high, low, close } = sideFor(type, bothSides);
      const basis = { kind: "BAR", timeMs, open, high, low, close } as const;
      return { price: new Decimal(close), rule: "BAR_CLOSE", basis, timeMs };
    },
  };
}

function transfer(
  book: Book,
  posting: Pick<Posting, "kind" | "eventKey" | "cash" | "timeMs" | "detail">,
): void {
  post(book, { ...posting, correction: false, ticker: null, quantity: ZERO, cost: ZERO });
}

function yearsIn(months: number): number {
  return Math.floor(months / MONTHS_A_YEAR);
}

/**
 * On the first close of each calendar month: pay, then a bill or a windfall, then the sales that a
 * bill needs, and last the plan's trades. Months that had no close are paid with the next.
 */
export function livePayday(book: Book, market: MarketView, step: PriceStep): void {
  const [rules, before] = [book.rules.life, book.life];
  const { timeMs } = step;
  if (!rules || !before) return;
  const month = monthsSince(rules.startMs, timeMs);
  if (month <= before.month) return;
  const priceLevel = priceLevelAt(rules, market, timeMs);
  let life = before;
  let wealth = equityOf(book, market, timeMs);
  let fresh = new Decimal(life.payouts);
  for (let lifeMonth = before.month + 1; lifeMonth <= month; lifeMonth++) {
    const { pay, event } = paydayOf(rules, lifeMonth, priceLevel, book.currency);
    for (const amount of event ? [pay, event.amount] : [pay]) {
      const netIncome = amount.plus(life.netIncome).toString();
      life = { ...rebased(rules, life, wealth, amount), netIncome };
      wealth = wealth.plus(amount);
      if (amount.gt(0)) fresh = fresh.plus(amount);
    }
    const detail = { lifeMonth, wealth: wealth.toString(), netIncome: life.netIncome };
    transfer(book, {
      kind: "PAY",
      eventKey: `pay:${String(lifeMonth)}`,
      cash: pay,
      timeMs,
      detail,
    });
    life = { ...life, pay: pay.toString() };
    if (!event) continue;
    const amount = event.amount.toString();
    life = { ...life, lastEvent: { month: lifeMonth, kind: event.kind, amount, sold: "0" } };
    transfer(book, {
      kind: event.amount.lt(0) ? "BILL" : "WINDFALL",
      eventKey: `life:${String(lifeMonth)}`,
      cash: event.amount,
      timeMs,
      detail: { lifeMonth, lifeEvent: event.kind },
    });
  }
  const dealing = atCloseOf(step, market);
  const cashBefore = book.cash;
  if (book.cash.lt(0)) sellToClearDebt(book, dealing);
  if (life.lastEvent && life.lastEvent.month > before.month) {
    const sold = book.cash.minus(cashBefore).toString();
    life = { ...life, lastEvent: { ...life.lastEvent, sold } };
  }
  const isYearly = life.plan.rebalance === "YEARLY" && yearsIn(month) > yearsIn(before.month);
  book.life = {
    ...life,
    ...(isYearly || life.rebalanceDue
      ? rebalance(book, dealing, life)
      : investByPlan(book, dealing, life, fresh)),
    month,
    rebalanceDue: false,
    payouts: "0",
    wealth: wealth.toString(),
    wealthBefore: before.wealth,
  };
}

/** The plan invests what an action paid out on the next payday, and forgets a series that has ended. */
export function lifeAfter(life: Life, { kind, ticker }: CorporateAction, paidOut: Decimal): Life {
  const { plan } = life;
  const targets = plan.targets.filter(
    (target) => kind !== "SERIES_END" || target.ticker !== ticker,
  );
  return { ...life, plan: { ...plan, targets }, payouts: paidOut.plus(life.payouts).toString() };
}
