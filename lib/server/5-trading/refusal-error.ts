import { violationAt } from "@/lib/contract/violations";
import type { Currency } from "@/lib/domain/money/currency";
import { Decimal } from "@/lib/domain/money/decimal";
import { MAX_OPEN_ORDERS, MAX_PENDING_AMENDMENTS } from "@/lib/domain/orders/order";
import type { Refusal } from "@/lib/domain/orders/refusal";
import type { Instrument } from "@/lib/domain/prices/instrument";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";

export function refusalError(
  refusal: Refusal,
  instrument: Instrument,
  currency: Currency,
): ApiError {
  const ticker = instrument.id;
  switch (refusal.cause) {
    case "FUNDS_INSUFFICIENT": {
      const needed = { money: refusal.needed.toString(), currency };
      const available = { money: refusal.available.toString(), currency };
      const values = { needed, available };
      const cause = instrument.option && ({ key: "trade.option.funds", values } as const);
      return new ApiError(422, "trade.funds.insufficient", { values, cause });
    }
    case "SHARES_INSUFFICIENT": {
      const needed = { decimal: refusal.needed.toString() };
      const available = { decimal: refusal.available.toString() };
      const values = { ticker, needed, available };
      const cause = refusal.coverCalls
        ? ({ key: "trade.shares.cover.calls", values } as const)
        : undefined;
      return new ApiError(422, "trade.shares.insufficient", { values, cause });
    }
    case "UNCOVERED_CALL": {
      const needed = { decimal: refusal.needed.toString() };
      const available = { decimal: refusal.available.toString() };
      const values = { ticker: instrument.option?.underlying ?? ticker, needed, available };
      return new ApiError(422, "trade.call.uncovered", { values });
    }
    case "NO_BID":
      return new ApiError(422, "trade.option.no.bid");
    case "MARKET_OR_LIMIT_ONLY":
      return new ApiError(422, "trade.option.order.kind");
    case "WHOLE_CONTRACTS_ONLY":
      return invalid(violationAt("quantity", "wholeContracts"));
    case "OPPOSITE_POSITION":
      return new ApiError(422, "trade.position.opposite", { values: { ticker } });
    case "POSITION_CAP": {
      const percent = { decimal: refusal.percent.toString() };
      const size = { money: refusal.size.toString(), currency };
      const allowed = { money: refusal.allowed.toString(), currency };
      return new ApiError(422, "trade.position.cap", {
        values: { ticker: instrument.option?.underlying ?? ticker, percent, size, allowed },
      });
    }
    case "TICKER_NOT_ALLOWED":
      return new ApiError(422, "trade.ticker.not.allowed", { values: { ticker } });
    case "TRADE_LIMIT":
      return new ApiError(422, "trade.limit.reached", { values: { max: refusal.maxTrades } });
    case "PRICE_TOO_LOW": {
      const min = { money: refusal.minPrice.toString(), currency };
      // Rounded down, so that it never reads the same as the lowest price.
      const price = { money: refusal.price.toSD(4, Decimal.ROUND_DOWN).toString(), currency };
      return new ApiError(422, "trade.price.too.low", { values: { ticker, min, price } });
    }
    case "VOLUME_LIMIT": {
      const percent = { decimal: refusal.percent.toString() };
      const allowed = { decimal: refusal.allowed.toString() };
      const left = { decimal: refusal.left.toString() };
      return new ApiError(422, "trade.volume.limit", {
        values: { ticker, percent, allowed, left },
      });
    }
    case "AMOUNT_TOO_SMALL":
      return new ApiError(422, "trade.amount.too.small");
    case "TOO_MANY_AMENDMENTS":
      return new ApiError(409, "order.amendments.too.many", {
        values: { max: MAX_PENDING_AMENDMENTS },
      });
    case "BUST":
      return new ApiError(422, "trade.bust");
    case "SHORTING_OFF":
      return new ApiError(422, "trade.short.not.allowed");
    case "TOO_MANY_ORDERS":
      return new ApiError(422, "order.too.many", { values: { max: MAX_OPEN_ORDERS } });
    case "RATE_MISSING":
      return new ApiError(422, "trade.rate.missing", {
        values: { from: instrument.currency, to: currency },
      });
    case "WHOLE_SHARES_ONLY":
      return invalid(violationAt("quantity", "wholeShares"));
    case "EXIT_ON_WRONG_SIDE": {
      const name = refusal.mustBe === "above" ? "aboveEntry" : "belowEntry";
      return invalid(
        violationAt(refusal.exit, name, { exit: refusal.exit, price: refusal.price.toNumber() }),
      );
    }
  }
}
