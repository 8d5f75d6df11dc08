import type { DebriefResource } from "@/lib/contract/debrief";
import type { Hindsight } from "@/lib/domain/debrief/gain-since";
import { Decimal, ONE, percentText } from "@/lib/domain/money/decimal";
import { riskFigures, type GrowthTally } from "@/lib/domain/results/returns";
import { momentText } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { buyAndHold } from "../performance/buy-and-hold";
import { gainText, statisticText } from "../performance/figure-text";
import { DAILY, resolutionFor } from "../performance/price-record";
import { growthOf, maxDrawdownOf, trackOf } from "../performance/track";
import type { TrackRecord } from "../performance/track-record";
import { untouchedTrack } from "./untouched-track";

const MAX_CURVE_POINTS = 250;

type Comparisons = Pick<
  DebriefResource,
  | "returnPercent"
  | "untouchedPercent"
  | "maxDrawdownPercent"
  | "volatilityPercent"
  | "benchmark"
  | "yardsticks"
  | "curve"
> & {
  averageEquity: Decimal;
};

/** The player's growth beside the benchmark's, and beside that of having stopped after the first day. */
export async function comparisonsOf(
  record: TrackRecord,
  hindsight: Hindsight,
  forced: ReadonlySet<string>,
): Promise<Comparisons> {
  const { portfolio, feed } = record;
  const { game, openedMs: startMs } = portfolio;
  const { currency } = hindsight;
  const resolution = resolutionFor(feed, startMs);
  const own = await trackOf(record, { resolution, askedBy: null });
  const untouched = (await untouchedTrack(record, hindsight, forced, resolution)) ?? own;
  const held = await buyAndHold({ game, feed, currency, startMs, resolution, askedBy: null }).catch(
    (error: unknown) => {
      // The rest can be said while a provider has no history of the index.
      if (error instanceof ApiError) return null;
      throw error;
    },
  );
  // A curve that is finer than by days is too young for it.
  const volatilityOf = (tally: GrowthTally | undefined): string | null =>
    tally && resolution === DAILY
      ? statisticText(riskFigures(tally, feed.barsPerYear(startMs)).volatility, 100)
      : null;
  const stride = Math.ceil(own.pointCount / MAX_CURVE_POINTS);
  const shown = [...own.timesMs.entries()].filter(
    ([point]) => point % stride === 0 || point === own.pointCount - 1,
  );
  return {
    returnPercent: gainText(own.growth),
    untouchedPercent: gainText(untouched.growth),
    maxDrawdownPercent: percentText(maxDrawdownOf(own), ONE),
    volatilityPercent: volatilityOf(own.tally),
    yardsticks: {
      cashPercent: gainText(new Decimal(own.cashGrowths.at(-1) ?? 1)),
      benchmarkPercent: held?.growth.at(-1) ? gainText(held.growth.at(-1)) : null,
      benchmarkVolatilityPercent: volatilityOf(held?.tally),
    },
    averageEquity: own.equitySum.div(own.pointCount),
    benchmark: held?.growth.at(-1)
      ? {
          id: held.index?.id ?? null,
          name: held.index?.name ?? null,
          withDividends: held.withDividends,
          returnPercent: gainText(held.growth.at(-1)),
        }
      : null,
    curve: shown.map(([point, timeMs]) => ({
      date: momentText(timeMs),
      returnPercent: gainText(growthOf(own, point)),
      untouchedPercent: gainText(growthOf(untouched, point)),
      benchmarkPercent: held?.growth[point] ? gainText(held.growth[point]) : null,
    })),
  };
}
