import { Decimal, ONE, type DecimalText } from "../money/decimal";

/** What a yearly fee takes from a sum that would otherwise stay the same. */
export function feeTaken(sum: DecimalText, feePercent: DecimalText, years: number): Decimal {
  const kept = ONE.minus(new Decimal(feePercent).div(100)).pow(years);
  return ONE.minus(kept).times(sum);
}
