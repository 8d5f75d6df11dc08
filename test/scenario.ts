import { deposit, emptyBook } from "@/lib/domain/ledger/book";
import { equityOf, valueOf } from "@/lib/domain/ledger/valuation";
import { Decimal } from "@/lib/domain/money/decimal";
import { newOrder } from "@/lib/domain/orders/new-order";
import { DAY_MS } from "@/lib/domain/time/time";
import { amendOrder } from "@/lib/domain/trading/amend-order";
import { placeOrder } from "@/lib/domain/trading/place-order";
import { settle } from "@/lib/domain/trading/settle";

const DECIMAL_TERMS = [
  "quantity",
  "amount",
  "limitPrice",
  "stopPrice",
  "trailPercent",
  "takeProfit",
  "stopLoss",
];

/** An open order for X, from terms written as plain numbers. */
export function orderOf(terms) {
  const all = { type: "BUY", kind: "MARKET", ticker: "X", quantity: 1, ...terms };
  for (const name of DECIMAL_TERMS) if (name in all) all[name] = new Decimal(all[name]);
  return newOrder("order", all, 0);
}

/** From "open high low close", or from one price for all four. */
export function barOf(prices) {
  const [open, high = open, low = open, close = open] = String(prices).split(" ");
  return { open, high, low, close };
}

/** A portfolio in memory that trades one instrument, X, day by day. */
export function scenario({
  cash = 100_000,
  price = 100,
  rate = 1,
  currency = "USD",
  ...rules
} = {}) {
  let nowMs = DAY_MS - 1;
  let ids = 0;
  let stale = false;
  const book = emptyBook(
    currency,
    {
      execution: "IMMEDIATE",
      allowShort: true,
      allowFractions: false,
      maxPositionPercent: null,
      allowMargin: false,
      interest: null,
      ...rules,
      commission: new Decimal(rules.commission ?? 0),
      commissionPercent: new Decimal(rules.commissionPercent ?? 0),
    },
    nowMs,
  );
  deposit(book, new Decimal(cash), "opening", nowMs);
  const rates = [{ rate: String(rate), timeMs: nowMs }];
  const market = {
    currencies: new Map([["X", "XXX"]]),
    lastPrices: new Map([["X", new Decimal(price)]]),
    rates: (_from, _to, atMs) =>
      rate === null ? null : rates.findLast(({ timeMs }) => timeMs <= atMs),
    isBroadFund: () => false,
    isTradingDay: () => true,
    shortRatePercent: () => undefined,
    priceIndex: () => undefined,
    newId: () => `id${++ids}`,
  };
  const reported = [];

  function quoteNow() {
    const last = market.lastPrices.get("X").toString();
    return { ticker: "X", bid: last, ask: last, last, timeMs: nowMs, stale };
  }

  /** With `aheadMs`, on a feed that is so far behind the player. */
  function amend({ id }, terms, aheadMs = 0) {
    const entries = Object.entries(terms).map(([name, value]) => [
      name,
      new Decimal(String(value)),
    ]);
    return amendOrder(book, market, book.openOrders.get(id), {
      changes: Object.fromEntries(entries),
      quote: quoteNow(),
      nowMs: nowMs + aheadMs,
      completeUntilMs: nowMs,
    });
  }

  function place(terms) {
    const quote = quoteNow();
    const { id: _id, placedMs: _placedMs, ...orderTerms } = orderOf(terms);
    return placeOrder(book, market, { terms: orderTerms, quote, nowMs, dayOrderLifeMs: null });
  }

  /** One more day, with this bar (null for a holiday) and these corporate actions. */
  function day(prices, { actions = [], rate: newRate } = {}) {
    nowMs += DAY_MS;
    if (newRate) rates.push({ rate: String(newRate), timeMs: nowMs });
    const previousClose = market.lastPrices.get("X").toString();
    reported.push(
      ...actions.map((action) => ({ ticker: "X", timeMs: nowMs, previousClose, ...action })),
    );
    const bar = prices === null ? null : barOf(prices);
    const step = {
      kind: "BAR",
      startMs: nowMs - DAY_MS + 1,
      timeMs: nowMs,
      closesDay: true,
      prices: new Map(bar ? [["X", { bid: bar, ask: bar }]] : []),
    };
    Array.from(settle(book, { market, steps: [step], actions: reported, untilMs: nowMs }));
    stale = !bar;
    if (bar) market.lastPrices.set("X", new Decimal(bar.close));
  }

  return {
    book,
    market,
    reported,
    place,
    amend,
    day,
    now: () => nowMs,
    trade: (type, quantity) => place({ type, quantity }),
    cash: () => book.cash.toFixed(2),
    shares: () => book.positions.get("X")?.quantity.toString() ?? "0",
    cost: () => book.positions.get("X")?.cost.toFixed(2) ?? "0.00",
    value: () => valueOf(book, market, "X", nowMs).toFixed(2),
    equity: () => equityOf(book, market, nowMs).toFixed(2),
    fills: () =>
      book.unsaved.fills.map(({ order, price }) => `${order.type} ${order.quantity} at ${price}`),
    /** Each order's fate so far, oldest first. */
    fates: () => [...book.unsaved.orders.values()].map((order) => order.endReason ?? order.status),
  };
}

export const split = (newShares, oldShares) => ({
  actions: [{ kind: "SPLIT", newShares, oldShares }],
});
export const dividend = (perShare) => ({ actions: [{ kind: "DIVIDEND", perShare }] });
