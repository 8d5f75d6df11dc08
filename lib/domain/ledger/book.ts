import type { Life, LifeRules } from "../life/life";
import type { Currency } from "../money/currency";
import { ZERO, type Decimal, type DecimalText } from "../money/decimal";
import { END_REASONS, type EndReason, type FillRule, type Order } from "../orders/order";
import type { Commission, PricedTrade } from "../orders/trade-price";
import { parseOptionId } from "../prices/option-id";
import type { Ohlc } from "../prices/prices";
import type { OptionId } from "../prices/terms";
import type { Day } from "../time/time";
import { movesNothing, realizedProfitOf, type Posting, type PostingDetail } from "./ledger";
import { NO_POSITION, type Position } from "./position";

/** In percent a year. */
export interface InterestRules {
  cashPercent: Decimal;
  loanPercent: Decimal;
  /** Of the size of the shorts. */
  borrowPercent: Decimal;
  /** The first two are added to the feed's short rate. */
  floating: boolean;
}

/** A month's interest before it is posted: each day's balance times its percentage, summed. */
export interface Accrual {
  /** Such as "2011-01". */
  month: string;
  earned: Decimal;
  loan: Decimal;
  borrowFee: Decimal;
}

/** They bind only trades that open or add to a position. */
export interface TradeLimits {
  maxTrades: number | null;
  /** In the portfolio's currency. */
  minPrice: Decimal | null;
  maxVolumePercent: Decimal | null;
  allowedTickers: ReadonlySet<string> | null;
}

/** What a portfolio's buys and shorts have used of the limits. It is stored as it is. */
export interface LimitUse {
  trades: number;
  day: Day;
  /** By ticker, on that day. */
  shares: Readonly<Record<string, DecimalText>>;
}

export interface TradingRules extends Commission {
  execution: "IMMEDIATE" | "NEXT_PRICE";
  allowShort: boolean;
  allowFractions: boolean;
  /** The largest share of equity that a trade may leave in one instrument. */
  maxPositionPercent: Decimal | null;
  capExemptsFunds: boolean;
  limits: TradeLimits | null;
  allowMargin: boolean;
  allowOptions: boolean;
  interest: InterestRules | null;
  life: LifeRules | null;
}

export type FillBasis =
  | { kind: "QUOTE"; timeMs: number; bid: string; ask: string }
  | ({ kind: "BAR"; timeMs: number } & Ohlc);

export interface Fill extends PricedTrade {
  transactionId: string;
  order: Order;
  price: Decimal;
  priceCurrency: string;
  rate: Decimal;
  rule: FillRule;
  basis: FillBasis;
  timeMs: number;
  /** An option's, at that time. */
  strike?: string;
}

/** A portfolio in memory. The rules change it, and it remembers what must then be stored. */
export interface Book {
  readonly currency: Currency;
  readonly rules: TradingRules;
  cash: Decimal;
  realizedProfit: Decimal;
  /** Oldest first: this month's, and those that wait for a trading day. */
  accruals: readonly Accrual[];
  /** Null until the first trade in a game with limits. */
  limitUse: LimitUse | null;
  /** Null in a game without an income. */
  life: Life | null;
  readonly positions: Map<string, Position>;
  /** By id, oldest first. */
  readonly openOrders: Map<string, Order>;
  /** Stored trades that a late split or dividend may have to leave out. Only a delayed feed needs them. */
  recentTrades: readonly Pick<Posting, "ticker" | "timeMs" | "quantity">[];
  /** Everything up to this game time has been applied. */
  settledMs: number;
  readonly unsaved: {
    postings: (Posting & { cashAfter: Decimal })[];
    fills: Fill[];
    orders: Map<string, Order>;
  };
}

export function emptyBook(currency: Currency, rules: TradingRules, settledMs: number): Book {
  return {
    currency,
    rules,
    settledMs,
    cash: ZERO,
    realizedProfit: ZERO,
    accruals: [],
    limitUse: null,
    life: null,
    positions: new Map(),
    openOrders: new Map(),
    recentTrades: [],
    unsaved: { postings: [], fills: [], orders: new Map() },
  };
}

/** For changes that may have to be dropped. */
export function copyOfBook(book: Book): Book {
  const { postings, fills, orders } = book.unsaved;
  return {
    ...book,
    positions: new Map(book.positions),
    openOrders: new Map(book.openOrders),
    unsaved: { postings: [...postings], fills: [...fills], orders: new Map(orders) },
  };
}

export function positionIn(book: Book, ticker: string): Position {
  return book.positions.get(ticker) ?? NO_POSITION;
}

/** Null for a ticker that is no option. */
export function optionIn({ rules }: Pick<Book, "rules">, ticker: string): OptionId | null {
  return rules.allowOptions ? parseOptionId(ticker) : null;
}

export function openOrdersIn(book: Book, ticker: string): Order[] {
  return [...book.openOrders.values()].filter((order) => order.ticker === ticker);
}

/** The only way that cash or shares move. */
export function post(book: Book, posting: Posting): void {
  if (movesNothing(posting)) return;
  book.cash = book.cash.plus(posting.cash);
  book.realizedProfit = book.realizedProfit.plus(realizedProfitOf(posting));
  book.unsaved.postings.push({ ...posting, cashAfter: book.cash });
  if (posting.ticker === null) return;
  const held = positionIn(book, posting.ticker);
  const position = {
    quantity: held.quantity.plus(posting.quantity),
    cost: held.cost.plus(posting.cost),
  };
  if (position.quantity.isZero() && position.cost.isZero()) book.positions.delete(posting.ticker);
  else book.positions.set(posting.ticker, position);
}

/** A negative amount takes cash out. */
export function deposit(
  book: Book,
  amount: Decimal,
  eventKey: string,
  timeMs: number,
  detail: PostingDetail = {},
): void {
  post(book, {
    kind: "DEPOSIT",
    eventKey,
    correction: false,
    ticker: null,
    timeMs,
    detail,
    cash: amount,
    quantity: ZERO,
    cost: ZERO,
  });
}

/** Adds an order, or replaces it by its new state. */
export function putOrder(book: Book, order: Order): Order {
  book.unsaved.orders.set(order.id, order);
  if (order.status === "OPEN") book.openOrders.set(order.id, order);
  else book.openOrders.delete(order.id);
  return order;
}

export function endOrder(book: Book, order: Order, endReason: EndReason, endedMs: number): void {
  putOrder(book, {
    ...order,
    status: END_REASONS[endReason],
    endReason,
    endedMs,
    reservedCash: ZERO,
  });
}

export function endAllOrders(book: Book, endReason: EndReason, endedMs: number): void {
  for (const order of [...book.openOrders.values()]) endOrder(book, order, endReason, endedMs);
}

export function tickersOf(book: Book): string[] {
  const ordered = [...book.openOrders.values()].map((order) => order.ticker);
  const traded = book.recentTrades.flatMap(({ ticker }) => ticker ?? []);
  const planned = book.life?.plan.targets.map(({ ticker }) => ticker) ?? [];
  return [...new Set([...book.positions.keys(), ...ordered, ...traded, ...planned])];
}
