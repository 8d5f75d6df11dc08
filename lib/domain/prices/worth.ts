import { ONE, type Decimal, type DecimalText } from "../money/decimal";

/** What turns an instrument's price into the worth of one unit in a portfolio. */
export interface Conversion {
  /** From the instrument's currency into the portfolio's. */
  rate: Decimal;
  /** Such as the 100 shares of an option's contract. */
  multiplier: number;
}

export interface Holding extends Conversion {
  quantity: Decimal;
  /** As it is quoted, in the instrument's currency. */
  price: Decimal | DecimalText;
}

/** Exact, and signed like the quantity. Each rule rounds it in its own way. */
export function worthOf({ quantity, price, rate, multiplier }: Holding): Decimal {
  const quoted = quantity.times(price);
  const local = multiplier > 1 ? quoted.times(multiplier) : quoted;
  return rate === ONE ? local : local.times(rate);
}
