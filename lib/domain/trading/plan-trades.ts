import { positionIn, type Book, type Fill } from "../ledger/book";
import { equityOf, valueOf } from "../ledger/valuation";
import type { Life } from "../life/life";
import { Decimal, ONE, sum, ZERO } from "../money/decimal";
import { roundAgainstTrader, roundCharge } from "../money/money";
import { newOrder } from "../orders/new-order";
import type { Order, TradeType } from "../orders/order";
import type { Shortfall } from "../orders/refusal";
import { priceTrade } from "../orders/trade-price";
import { conversionOf, type MarketView } from "../prices/market-view";
import { worthOf } from "../prices/worth";
import { executeOrder, type Execution } from "./execute-order";
import { availableShares, unusedFunds } from "./reservations";
import { grossFor, sharePlacesOf } from "./size-order";
import { tradesLeft } from "./trade-limits";

/** A moment at which a plan can trade. */
export interface Dealing {
  market: MarketView;
  timeMs: number;
  /** Undefined for an instrument that has no price just then. */
  executionOf: (ticker: string, type: TradeType) => Execution | undefined;
}

type Purchases = Pick<Life, "carried" | "refused">;

function fill(
  book: Book,
  { market, timeMs }: Dealing,
  execution: Execution,
  terms: Pick<Order, "type" | "origin" | "ticker" | "quantity" | "amount">,
): Fill | Shortfall {
  const order = newOrder(market.newId(), { ...terms, kind: "MARKET" }, timeMs);
  return executeOrder(book, market, order, execution);
}

/** Sells shares worth `gross`, or as many as there are. A sale that its fee would swallow is left out. */
function sell(
  book: Book,
  dealing: Dealing,
  { ticker, origin }: Pick<Order, "ticker" | "origin">,
  gross: Decimal | "ALL",
): void {
  const execution = dealing.executionOf(ticker, "SELL");
  if (!execution) return;
  const { price } = execution;
  const conversion = conversionOf(dealing.market, ticker, book.currency, dealing.timeMs);
  // A bill must be paid in full, and comes before the player's own orders.
  const [held, rounding] =
    origin === "BILL"
      ? [positionIn(book, ticker).quantity, Decimal.ROUND_UP]
      : [availableShares(book, ticker, "SELL"), Decimal.ROUND_DOWN];
  const wanted =
    gross === "ALL" ? held : gross.div(worthOf({ quantity: ONE, price, ...conversion }));
  const quantity = Decimal.min(wanted.toDecimalPlaces(sharePlacesOf(book, ticker), rounding), held);
  const trade = { type: "SELL", quantity, price, ...conversion } as const;
  if (priceTrade(trade, book.currency, book.rules).amount.lte(0)) return;
  fill(book, dealing, execution, { type: "SELL", origin, ticker, quantity, amount: null });
}

/** Spends up to each amount, in turn and as far as the free cash goes. It never borrows. */
function buyEach(book: Book, dealing: Dealing, amounts: readonly [string, Decimal][]): Purchases {
  const carried: Record<string, string> = {};
  const refused: Record<string, Shortfall["cause"]> = {};
  for (const [ticker, wanted] of amounts) {
    const amount = Decimal.min(wanted, unusedFunds(book, dealing.market, dealing.timeMs));
    if (amount.lte(0)) continue;
    const execution = dealing.executionOf(ticker, "BUY");
    const terms = { type: "BUY", origin: "PLAN", ticker, quantity: ZERO, amount } as const;
    const outcome = execution && fill(book, dealing, execution, terms);
    if (outcome && !("cause" in outcome)) {
      if (!book.rules.allowFractions) carried[ticker] = amount.plus(outcome.amount).toString();
    } else if (outcome && outcome.cause !== "AMOUNT_TOO_SMALL") refused[ticker] = outcome.cause;
    else carried[ticker] = amount.toString();
  }
  return { carried, refused };
}

function partOf(book: Book, whole: Decimal, percent: string): Decimal {
  return roundAgainstTrader(whole.times(percent).div(100), book.currency);
}

/** Invests what has come in by the plan's percentages, as far as bills and debts have left it. */
export function investByPlan(book: Book, dealing: Dealing, life: Life, fresh: Decimal): Purchases {
  const free = unusedFunds(book, dealing.market, dealing.timeMs);
  const payment = Decimal.max(Decimal.min(fresh, free), 0);
  const amounts = life.plan.targets.map(({ ticker, percent }): [string, Decimal] => [
    ticker,
    partOf(book, payment, percent).plus(life.carried[ticker] ?? 0),
  ]);
  return buyEach(book, dealing, amounts);
}

/** Sells what is above its share of equity or not in the plan, then buys what is below. */
export function rebalance(book: Book, dealing: Dealing, { plan }: Life): Purchases {
  const { market, timeMs } = dealing;
  const equity = Decimal.max(equityOf(book, market, timeMs), 0);
  const gaps = new Map(
    plan.targets.map(({ ticker, percent }) => {
      const held = book.positions.has(ticker) ? valueOf(book, market, ticker, timeMs) : ZERO;
      return [ticker, partOf(book, equity, percent).minus(held)];
    }),
  );
  // With too few trades left, what was sold could never be invested again.
  const purchases = [...gaps.values()].filter((gap) => gap.gt(0)).length;
  const mayBuyBack = (tradesLeft(book) ?? Infinity) >= purchases;
  for (const ticker of mayBuyBack ? [...book.positions.keys()].sort() : []) {
    const excess = gaps.get(ticker)?.neg() ?? "ALL";
    if (excess === "ALL" || excess.gt(0)) sell(book, dealing, { ticker, origin: "PLAN" }, excess);
  }
  return buyEach(book, dealing, [...gaps]);
}

/**
 * Sells holdings in proportion to their values until cash is no longer below zero. The smallest
 * goes first, so that the larger ones make up what it cannot raise.
 */
export function sellToClearDebt(book: Book, dealing: Dealing): void {
  const { market, timeMs } = dealing;
  const holdings = [...book.positions.keys()]
    .sort()
    .filter((ticker) => dealing.executionOf(ticker, "SELL"))
    .map((ticker) => ({ ticker, value: valueOf(book, market, ticker, timeMs) }))
    .sort((a, b) => a.value.comparedTo(b.value));
  let unsold = sum(holdings.map(({ value }) => value));
  for (const { ticker, value } of holdings) {
    if (book.cash.gte(0) || unsold.lte(0)) return;
    const share = roundCharge(book.cash.neg().times(value).div(unsold), book.currency);
    sell(book, dealing, { ticker, origin: "BILL" }, grossFor(book, false, share));
    unsold = unsold.minus(value);
  }
}
