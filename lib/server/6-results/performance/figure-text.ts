import { Decimal, ONE, percentText, toFixedText } from "@/lib/domain/money/decimal";
import { riskAdjustedReturn, type RiskTally } from "@/lib/domain/results/risk-adjusted";

/** What 1 has become, as a gain in percent. */
export function gainText(growth: Decimal | null | undefined): string {
  return percentText((growth ?? ONE).minus(1), ONE);
}

export function floatText(value: number): string {
  return toFixedText(new Decimal(value), 2);
}

export function statisticText(value: number | null, scale: number): string | null {
  return value === null ? null : floatText(value * scale);
}

/** Before the first period is over there are no ups and downs, so it is the return. */
export function riskAdjustedText(scores: { growth: Decimal; riskTally: RiskTally }): string {
  const { growth, riskTally } = scores;
  return riskTally.periods === 0
    ? gainText(Decimal.max(growth, 0))
    : floatText(100 * riskAdjustedReturn(riskTally));
}
