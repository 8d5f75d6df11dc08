import type { CompanyFacts } from "../economy/facts";
import { Decimal, type DecimalText } from "../money/decimal";
import { roundPrice } from "../money/money";
import { eachFigure, FIGURE_TRAITS, type FigureName, type Figures } from "./figures";
import type { PastSummary } from "./past-summary";

const QUARTERS = 4;
/** Beyond this a float has no whole units, and a figure comes from a fault in the prices. */
const LARGEST = 1e15;

/** Percentages are fractions of 1 here. */
type FigureValues = Partial<Record<FigureName, number | null>>;

function fromPrices(price: number, past: PastSummary): FigureValues {
  const since = (base: number | null): number | null => base && (price + past.paidSince) / base - 1;
  return {
    yearHigh: Math.max(past.high, price),
    yearLow: Math.min(past.low, price),
    monthReturnPercent: since(past.monthBase),
    yearReturnPercent: since(past.yearBase),
    dividendYieldPercent: past.yearDividends === null ? null : past.yearDividends / price,
    volatilityPercent: past.volatility,
    beta: past.beta,
  };
}

function fromReports(price: number, { shares, reports }: CompanyFacts): FigureValues {
  const marketCap = price * shares;
  const [latest, yearBefore] = [reports.at(-1), reports.at(-1 - QUARTERS)];
  if (!latest || reports.length < QUARTERS) return { marketCap };
  const inYear = (part: "revenue" | "earnings"): number =>
    reports.slice(-QUARTERS).reduce((sum, report) => sum + report[part], 0);
  const [revenue, earnings] = [inYear("revenue"), inYear("earnings")];
  return {
    marketCap,
    priceEarnings: earnings > 0 ? marketCap / earnings : null,
    revenueGrowthPercent: yearBefore && latest.revenue / yearBefore.revenue - 1,
    outlookPercent: latest.outlookPercent / 100,
    profitMarginPercent: earnings / revenue,
    debtToRevenuePercent: latest.debt / revenue,
  };
}

function textOf(name: FigureName, value: number | null | undefined): DecimalText | null {
  if (typeof value !== "number" || !(Math.abs(value) < LARGEST)) return null;
  const { unit } = FIGURE_TRAITS[name];
  if (unit === "PRICE") return roundPrice(new Decimal(value)).toString();
  if (unit === "SUM") return value.toFixed(0);
  return (unit === "RATIO" ? value : value * 100).toFixed(2).replace(/^-(?=0\.00$)/, "");
}

export const NO_FIGURES: Figures = eachFigure(() => null);

export function figuresAt(
  price: DecimalText,
  past: PastSummary | null,
  company: CompanyFacts | undefined,
): Figures {
  const values = {
    ...(past && fromPrices(Number(price), past)),
    ...(company && fromReports(Number(price), company)),
  };
  return eachFigure((name) => textOf(name, values[name]));
}
