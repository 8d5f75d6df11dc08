import type { Decimal } from "../money/decimal";

export const TRADE_TYPES = ["BUY", "SELL", "SHORT", "COVER"] as const;
export type TradeType = (typeof TRADE_TYPES)[number];

export const ORDER_KINDS = ["MARKET", "LIMIT", "STOP", "STOP_LIMIT", "TRAILING_STOP"] as const;
export type OrderKind = (typeof ORDER_KINDS)[number];

export const ORDER_STATUSES = ["OPEN", "FILLED", "CANCELLED", "EXPIRED", "REJECTED"] as const;
export type OrderStatus = (typeof ORDER_STATUSES)[number];

export const ORDER_ORIGINS = [
  "PLAYER",
  "TAKE_PROFIT",
  "STOP_LOSS",
  "FORCED_COVER",
  "MARGIN_CALL",
  "PLAN",
  "BILL",
  "CALL_PAYMENT",
] as const;
export type OrderOrigin = (typeof ORDER_ORIGINS)[number];

export const TIMES_IN_FORCE = ["DAY", "GTC"] as const;
export type TimeInForce = (typeof TIMES_IN_FORCE)[number];

/** Why an order ended unfilled, and the status that each cause leaves. */
export const END_REASONS = {
  CANCELLED_BY_PLAYER: "CANCELLED",
  OTHER_EXIT_FILLED: "CANCELLED",
  POSITION_CLOSED: "CANCELLED",
  COVER_FORCED: "CANCELLED",
  MARGIN_CALLED: "CANCELLED",
  SPLIT_TO_NOTHING: "CANCELLED",
  SERIES_ENDED: "CANCELLED",
  // In place of SERIES_ENDED, where the feed knows why.
  TAKEOVER: "CANCELLED",
  BANKRUPTCY: "CANCELLED",
  MATURITY: "CANCELLED",
  EXPIRY: "CANCELLED",
  PORTFOLIO_RESET: "CANCELLED",
  PLAYER_REMOVED: "CANCELLED",
  TRANSACTION_DELETED: "CANCELLED",
  DAY_ENDED: "EXPIRED",
  GAME_ENDED: "EXPIRED",
  FUNDS_INSUFFICIENT: "REJECTED",
  SHARES_INSUFFICIENT: "REJECTED",
  OPPOSITE_POSITION: "REJECTED",
  POSITION_CAP: "REJECTED",
  TICKER_NOT_ALLOWED: "REJECTED",
  TRADE_LIMIT: "REJECTED",
  PRICE_TOO_LOW: "REJECTED",
  VOLUME_LIMIT: "REJECTED",
  AMOUNT_TOO_SMALL: "REJECTED",
  UNCOVERED_CALL: "REJECTED",
} as const satisfies Record<string, OrderStatus>;
export type EndReason = keyof typeof END_REASONS;

export const MAX_OPEN_ORDERS = 200;
export const MAX_QUANTITY = "1000000000";
/** Of one order, that a delayed feed has yet to catch up with. */
export const MAX_PENDING_AMENDMENTS = 10;

export const EXITS = ["takeProfit", "stopLoss"] as const;
/** The terms that are prices of the instrument. */
export const PRICE_LEVELS = ["limitPrice", "stopPrice", ...EXITS] as const;
export type PriceLevelName = (typeof PRICE_LEVELS)[number];

/** What a player asks for. */
export interface OrderTerms {
  type: TradeType;
  kind: OrderKind;
  ticker: string;
  /** With an `amount`, only an estimate until the order fills. */
  quantity: Decimal;
  /** The most cash to spend, fee included, or to raise. In the portfolio's currency. */
  amount: Decimal | null;
  limitPrice: Decimal | null;
  /** For a trailing stop, its present level. */
  stopPrice: Decimal | null;
  trailPercent: Decimal | null;
  takeProfit: Decimal | null;
  stopLoss: Decimal | null;
  timeInForce: TimeInForce;
  quoteId: string | null;
  note: string | null;
  /** Who placed or proposed it. A bracket's exits have their entry's. */
  userId: string | null;
}

export type OrderChanges = Partial<
  Pick<OrderTerms, "quantity" | "amount" | "trailPercent" | PriceLevelName>
>;

/** A change that counts only for prices made after `atMs`. */
export interface Amendment {
  atMs: number;
  changes: OrderChanges;
  /** What the order needs set aside from then on. */
  reservedCash: Decimal;
  /** How much more that is than it had set aside. */
  addedCash: Decimal;
}

export interface Order extends OrderTerms {
  id: string;
  origin: OrderOrigin;
  /** For a bracket's exit, the order that opened it. */
  parentId: string | null;
  /** A stop-limit order whose stop was reached, and which now waits as a limit order. */
  triggered: boolean;
  reservedCash: Decimal;
  status: OrderStatus;
  endReason: EndReason | null;
  placedMs: number;
  /** When these terms took the place of earlier ones. */
  amendedMs: number | null;
  /** Oldest first. A delayed feed may yet bring a price from before them, which meets the old terms. */
  amendments: readonly Amendment[];
  expiresMs: number | null;
  /** When its owner cancelled it. A delayed feed may yet bring a price from before that. */
  cancelMs: number | null;
  endedMs: number | null;
}

/** The broker's own order, which its player can neither cancel nor change. */
export function isForced({ origin }: { origin: OrderOrigin }): boolean {
  return (
    origin === "FORCED_COVER" ||
    origin === "MARGIN_CALL" ||
    origin === "BILL" ||
    origin === "CALL_PAYMENT"
  );
}

/** A plan's trade, or a sale for a bill. It never waits, and is too common to tell anybody of. */
export function isAutomatic<Subject extends { origin: OrderOrigin }>(
  subject: Subject,
): subject is Subject & { origin: "PLAN" | "BILL" } {
  return subject.origin === "PLAN" || subject.origin === "BILL";
}

/** 1 for a trade that takes shares in and pays the ask; -1 for one that gives them and gets the bid. */
export function directionOf(type: TradeType): 1 | -1 {
  return type === "BUY" || type === "COVER" ? 1 : -1;
}

export function opensPosition(type: TradeType): boolean {
  return type === "BUY" || type === "SHORT";
}

/** 1 for a trade in a long position, -1 for one in a short position. */
export function positionSignOf(type: TradeType): 1 | -1 {
  return type === "BUY" || type === "SELL" ? 1 : -1;
}

/** The rule that set a fill's price. */
export const FILL_RULES = [
  "CURRENT_QUOTE",
  "LATER_QUOTE",
  "BAR_OPEN",
  "BAR_GAP",
  "BAR_LIMIT",
  "BAR_STOP",
  "BAR_CLOSE",
] as const;
export type FillRule = (typeof FILL_RULES)[number];
