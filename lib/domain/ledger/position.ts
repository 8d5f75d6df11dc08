import type { Currency } from "../money/currency";
import { ZERO, type Decimal } from "../money/decimal";
import { roundCash } from "../money/money";
import { directionOf, opensPosition, positionSignOf, type TradeType } from "../orders/order";
import type { Movement } from "./ledger";

/** Both are negative for a short. */
export interface Position {
  quantity: Decimal;
  cost: Decimal;
}

export const NO_POSITION: Position = { quantity: ZERO, cost: ZERO };

/** The shares held on the side that a trade deals in. Negative if they are on the other side. */
export function sizeOnSideOf(position: Position, type: TradeType): Decimal {
  return positionSignOf(type) === 1 ? position.quantity : position.quantity.neg();
}

/** The cost that goes with `part` of `whole`. All of it goes with the last share: the ratio is 1. */
export function shareOfCost(
  cost: Decimal,
  part: Decimal,
  whole: Decimal,
  currency: Currency,
): Decimal {
  return roundCash(cost.times(part).div(whole), currency);
}

/** Cost is a weighted average, fees included: what an opening trade paid, or a closing one removes. */
export function movementOfTrade(
  position: Position,
  trade: { type: TradeType; quantity: Decimal; amount: Decimal },
  currency: Currency,
): Movement {
  const cost = opensPosition(trade.type)
    ? trade.amount.neg()
    : shareOfCost(position.cost, trade.quantity, position.quantity.abs(), currency).neg();
  return { cash: trade.amount, quantity: trade.quantity.times(directionOf(trade.type)), cost };
}
