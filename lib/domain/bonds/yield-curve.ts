export const YIELD_PLACES = 3;

/** The years over which the short rate loses its hold on a yield. */
const FADE_YEARS = 2;

export interface CurveRates {
  shortRatePercent: number;
  tenYearYieldPercent: number;
}

function holdOfShortRate(years: number): number {
  return years > 0 ? -Math.expm1(-years / FADE_YEARS) / (years / FADE_YEARS) : 1;
}

/** Nelson and Siegel's curve, without its hump, through the two rates that a feed has. */
export function yieldFor(years: number, rates: CurveRates): number {
  const { shortRatePercent: short, tenYearYieldPercent: long } = rates;
  const share = (holdOfShortRate(years) - holdOfShortRate(10)) / (1 - holdOfShortRate(10));
  return Number(Math.max(long + (short - long) * share, 0).toFixed(YIELD_PLACES));
}
