import { ONE, type Decimal, type DecimalText } from "../money/decimal";

export interface Holding {
  quantity: Decimal;
  /** For each unit, in the instrument's currency. */
  price: Decimal | DecimalText;
  /** From that currency into the portfolio's. */
  rate: Decimal;
}

/** Exact, and signed like the quantity. Each rule rounds it in its own way. */
export function worthOf({ quantity, price, rate }: Holding): Decimal {
  const local = quantity.times(price);
  return rate === ONE ? local : local.times(rate);
}
