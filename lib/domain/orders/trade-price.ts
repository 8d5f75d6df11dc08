import type { Currency } from "../money/currency";
import type { Decimal } from "../money/decimal";
import { roundAgainstTrader, roundCash, roundCharge } from "../money/money";
import { worthOf, type Holding } from "../prices/worth";
import { directionOf, type TradeType } from "./order";

export interface Commission {
  commission: Decimal;
  commissionPercent: Decimal;
}

export interface PricedTrade {
  gross: Decimal;
  fee: Decimal;
  /** The signed change in cash, fee included. */
  amount: Decimal;
}

/** The gross amount is rounded once, against the trader, so a round trip never gains. */
export function priceTrade(
  trade: Holding & { type: TradeType },
  currency: Currency,
  { commission, commissionPercent }: Commission,
): PricedTrade {
  const cashChange = roundAgainstTrader(worthOf(trade).times(-directionOf(trade.type)), currency);
  const gross = cashChange.abs();
  const fee = roundCharge(commission.plus(gross.times(commissionPercent).div(100)), currency);
  return { gross, fee, amount: cashChange.minus(fee) };
}

export function positionValue(holding: Holding, currency: Currency): Decimal {
  return roundCash(worthOf(holding), currency);
}
