import type { ClassDebriefResource } from "@/lib/contract/debrief";
import { chanceOfAtLeast, countInBins, isUnusuallyHigh, quantile } from "@/lib/domain/debrief/luck";
import type { Currency } from "@/lib/domain/money/currency";
import { Decimal, sum } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { floatText } from "../performance/figure-text";
import type { Debrief } from "./player-debrief";

type ClassFigures = Omit<
  ClassDebriefResource,
  "gameId" | "currency" | "date" | "playerCount" | "benchmark" | "players" | "links"
>;

function mediansOf(traders: readonly Debrief[]): ClassFigures["medians"] {
  if (traders.length === 0) return null;
  const median = (figure: keyof NonNullable<ClassFigures["medians"]>): string =>
    floatText(
      quantile(
        traders.map((trader) => Number(trader[figure])).sort((a, b) => a - b),
        0.5,
      ),
    );
  return {
    returnPercent: median("returnPercent"),
    untouchedPercent: median("untouchedPercent"),
    maxDrawdownPercent: median("maxDrawdownPercent"),
    turnoverPercent: median("turnoverPercent"),
  };
}

export function classFiguresOf(debriefs: readonly Debrief[], currency: Currency): ClassFigures {
  const traders = debriefs.filter(({ tradeCount }) => tradeCount > 0);
  const percentiles = debriefs.flatMap(({ luck }) => (luck ? Number(luck.percentile) : []));
  const high = percentiles.filter(isUnusuallyHigh).length;
  const found = (finding: Debrief["findings"][number]): number =>
    traders.filter(({ findings }) => findings.includes(finding)).length;
  const [earliest] = debriefs.toSorted((a, b) => a.openDate.localeCompare(b.openDate));
  return {
    yardsticks: earliest?.yardsticks ?? null,
    debriefedCount: debriefs.length,
    traderCount: traders.length,
    aheadOfBenchmark: found("AHEAD_OF_BENCHMARK"),
    tradingHelped: found("TRADING_HELPED"),
    tradingHurt: found("TRADING_HURT"),
    medians: mediansOf(traders),
    fees: cashText(sum(debriefs.map(({ fees }) => new Decimal(fees))), currency),
    luck: {
      playerCount: percentiles.length,
      counts: countInBins(percentiles, { from: 0, to: 100, bins: 10 }),
      high,
      chancePercent: floatText(100 * chanceOfAtLeast(high, percentiles.length)),
    },
  };
}
