import type { Decimal } from "../money/decimal";

/** Far more than any figure shows, and short enough to store each month. */
const DIGITS = 24;

export interface GrowthBase {
  /** The equity that stands for a return of 0%. */
  equity: Decimal;
  /** While bills have left next to nothing, the growth so far stands still at this. */
  heldGrowth?: Decimal | undefined;
}

/** What 1 at the start has become. */
export function growthOn(base: GrowthBase, equity: Decimal): Decimal {
  return base.heldGrowth ?? equity.div(base.equity);
}

/**
 * Pay, bills and windfalls leave the growth as it was. It is held while under half a month's `income`
 * is left, since a fee or a debt's interest would then be a loss of any size.
 */
export function baseAfterLifeCash(
  base: GrowthBase,
  before: Decimal,
  amount: Decimal,
  income: Decimal,
): GrowthBase {
  const [growth, after] = [growthOn(base, before), before.plus(amount)];
  return after.gte(income.div(2)) && growth.gt(0)
    ? { equity: after.div(growth).toSignificantDigits(DIGITS) }
    : { equity: base.equity, heldGrowth: growth.toSignificantDigits(DIGITS) };
}
