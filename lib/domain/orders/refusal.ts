import type { Decimal } from "../money/decimal";

/** Why a portfolio cannot bear a trade. A waiting order can meet these again when it triggers. */
export type Shortfall =
  | { cause: "FUNDS_INSUFFICIENT" | "UNCOVERED_CALL"; needed: Decimal; available: Decimal }
  | { cause: "SHARES_INSUFFICIENT"; needed: Decimal; available: Decimal; coverCalls?: boolean }
  | { cause: "OPPOSITE_POSITION" | "AMOUNT_TOO_SMALL" | "TICKER_NOT_ALLOWED" }
  | { cause: "TRADE_LIMIT"; maxTrades: number }
  | { cause: "PRICE_TOO_LOW"; minPrice: Decimal; price: Decimal }
  | { cause: "VOLUME_LIMIT"; percent: Decimal; allowed: Decimal; left: Decimal }
  | { cause: "POSITION_CAP"; percent: Decimal; size: Decimal; allowed: Decimal };

/** Why an order cannot be placed. */
export type Refusal =
  | Shortfall
  | { cause: "SHORTING_OFF" | "WHOLE_SHARES_ONLY" | "TOO_MANY_ORDERS" | "RATE_MISSING" }
  | { cause: "TOO_MANY_AMENDMENTS" | "BUST" }
  | { cause: "WHOLE_CONTRACTS_ONLY" | "MARKET_OR_LIMIT_ONLY" | "NO_BID" }
  | {
      cause: "EXIT_ON_WRONG_SIDE";
      exit: "takeProfit" | "stopLoss";
      mustBe: "above" | "below";
      price: Decimal;
    };
