import type { DecimalText } from "../money/decimal";

interface FigureTraits {
  /** Reports exist only in a generated economy. */
  from: "PRICES" | "REPORTS";
  /** A change is a percentage that is shown with its sign. A price and a sum are money. */
  unit: "RATIO" | "PERCENT" | "CHANGE" | "PRICE" | "SUM";
}

export const FIGURE_TRAITS = {
  marketCap: { from: "REPORTS", unit: "SUM" },
  priceEarnings: { from: "REPORTS", unit: "RATIO" },
  dividendYieldPercent: { from: "PRICES", unit: "PERCENT" },
  revenueGrowthPercent: { from: "REPORTS", unit: "CHANGE" },
  outlookPercent: { from: "REPORTS", unit: "CHANGE" },
  profitMarginPercent: { from: "REPORTS", unit: "PERCENT" },
  debtToRevenuePercent: { from: "REPORTS", unit: "PERCENT" },
  monthReturnPercent: { from: "PRICES", unit: "CHANGE" },
  yearReturnPercent: { from: "PRICES", unit: "CHANGE" },
  yearLow: { from: "PRICES", unit: "PRICE" },
  yearHigh: { from: "PRICES", unit: "PRICE" },
  volatilityPercent: { from: "PRICES", unit: "PERCENT" },
  beta: { from: "PRICES", unit: "RATIO" },
} as const satisfies Record<string, FigureTraits>;

export type FigureName = keyof typeof FIGURE_TRAITS;
export const FIGURE_NAMES = Object.keys(FIGURE_TRAITS) as FigureName[];

/** Null where unknown. */
export type Figures = Record<FigureName, DecimalText | null>;

export function isFigure(name: string): name is FigureName {
  return Object.hasOwn(FIGURE_TRAITS, name);
}

export function eachFigure<Value>(of: (name: FigureName) => Value): Record<FigureName, Value> {
  return Object.fromEntries(FIGURE_NAMES.map((name) => [name, of(name)])) as Record<
    FigureName,
    Value
  >;
}
