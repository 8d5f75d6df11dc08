import { Decimal, toFixedText, type DecimalText } from "../money/decimal";
import { eachFigure, FIGURE_TRAITS, type Figures } from "./figures";

/** One company alone is typical of nothing. */
export const FEWEST_FOR_TYPICAL = 2;

function medianOf(values: readonly DecimalText[], places: number): DecimalText | null {
  const sorted = values.toSorted((a, b) => Number(a) - Number(b));
  const [lower, upper] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  if (!lower || !upper || sorted.length < FEWEST_FOR_TYPICAL) return null;
  return toFixedText(new Decimal(lower).plus(upper).div(2), places);
}

/** Each figure's median among the companies that have it. Prices of different shares do not compare. */
export function typicalFigures(companies: readonly Figures[]): Figures {
  return eachFigure((name) => {
    const { unit } = FIGURE_TRAITS[name];
    if (unit === "PRICE") return null;
    const known = companies.flatMap((figures) => figures[name] ?? []);
    return medianOf(known, unit === "SUM" ? 0 : 2);
  });
}
