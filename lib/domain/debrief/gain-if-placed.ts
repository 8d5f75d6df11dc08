import { sum, type Decimal, type DecimalText } from "../money/decimal";
import { directionOf, type TradeType } from "../orders/order";
import { conversionOf } from "../prices/market-view";
import { worthOf } from "../prices/worth";
import { gainSince, type Hindsight } from "./gain-since";

export interface UnplacedOrder {
  type: TradeType;
  ticker: string;
  quantity: Decimal;
  price: DecimalText;
}

/** What these orders would have gained since, had they filled at `timeMs` with no fee. Null if one has no price now. */
export function gainIfPlaced(
  orders: readonly UnplacedOrder[],
  timeMs: number,
  hindsight: Hindsight,
): Decimal | null {
  const { market, currency } = hindsight;
  if (orders.some(({ ticker }) => !market.lastPrices.get(ticker))) return null;
  return sum(
    orders.map(({ type, ticker, price, ...order }) => {
      const quantity = order.quantity.times(directionOf(type));
      const cost = worthOf({ quantity, price, ...conversionOf(market, ticker, currency, timeMs) });
      return gainSince({ ticker, quantity, cash: cost.neg(), timeMs }, hindsight);
    }),
  );
}
