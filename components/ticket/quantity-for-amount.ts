import type { GameResource } from "@/lib/contract/games";
import { Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import { QUANTITY_PLACES } from "@/lib/domain/money/decimal-text";
import { directionOf, type TradeType } from "@/lib/domain/orders/order";

type Rules = Pick<GameResource, "commission" | "commissionPercent" | "allowFractions">;

/**
 * The most shares that an amount pays for, fees included, or that are worth it when selling.
 * `unitPrice` is in the amount's currency. It only fills in the ticket: the server prices the trade.
 */
export function quantityForAmount(
  type: TradeType,
  amount: DecimalText,
  unitPrice: Decimal,
  { commission, commissionPercent, allowFractions }: Rules,
): Decimal {
  const withFee = new Decimal(commissionPercent).div(100).plus(1);
  const shares =
    directionOf(type) === 1
      ? new Decimal(amount).minus(commission).div(unitPrice.times(withFee))
      : new Decimal(amount).div(unitPrice);
  const places = allowFractions ? QUANTITY_PLACES : 0;
  return Decimal.max(shares, 0).toDecimalPlaces(places, Decimal.ROUND_DOWN);
}
