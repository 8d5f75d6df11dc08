import type { FactsResource, QuarterResource, ReportResource } from "@/lib/contract/facts";
import type { CompanyFacts, QuarterFigures } from "@/lib/domain/economy/facts";
import { Decimal, toFixedText } from "@/lib/domain/money/decimal";
import { roundPrice } from "@/lib/domain/money/money";
import type { CorporateAction } from "@/lib/domain/prices/prices";
import { combinedRatio, restatePrice } from "@/lib/domain/prices/restate";
import { dayOf } from "@/lib/domain/time/time";

/** Five years. */
const MAX_REPORTS = 20;
/** Five years of monthly ones. */
const MAX_DIVIDENDS = 60;

/** In today's shares, so that a split does not look like a cut. */
export function describeReports({ reports, shares }: CompanyFacts): ReportResource[] {
  return reports.slice(-MAX_REPORTS).map((report) => {
    const describe = (figures: QuarterFigures): QuarterResource => ({
      revenue: String(figures.revenue),
      earnings: String(figures.earnings),
      earningsPerShare: toFixedText(new Decimal(figures.earnings).div(shares), 4),
      debt: String(figures.debt),
      dividendPerShare: roundPrice(
        new Decimal(figures.dividendPerShare).times(report.shares).div(shares),
      ).toString(),
      outlookPercent: toFixedText(new Decimal(figures.outlookPercent), 2),
    });
    const { timeMs, year, quarter, expected } = report;
    return {
      date: dayOf(timeMs),
      year,
      quarter,
      ...describe(report),
      expected: describe(expected),
    };
  });
}

/** Of actions in their order of effect. Dividends are in today's shares, as a chart's prices are. */
export function describeActions(
  actions: readonly CorporateAction[],
): Pick<FactsResource, "dividends" | "splits"> {
  const splits = actions.filter((action) => action.kind === "SPLIT");
  const dividends = actions.filter((action) => action.kind === "DIVIDEND").slice(-MAX_DIVIDENDS);
  return {
    dividends: dividends.map(({ timeMs, perShare }) => {
      const since = combinedRatio(splits.filter((split) => split.timeMs > timeMs));
      return {
        date: dayOf(timeMs),
        perShare: restatePrice(new Decimal(perShare), since).toString(),
      };
    }),
    splits: splits.map(({ timeMs, newShares, oldShares }) => ({
      date: dayOf(timeMs),
      newShares,
      oldShares,
    })),
  };
}
