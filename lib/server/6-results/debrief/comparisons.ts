import type { DebriefResource } from "@/lib/contract/debrief";
import type { Hindsight } from "@/lib/domain/debrief/gain-since";
import { untouchedBook } from "@/lib/domain/debrief/untouched";
import { Decimal, ONE, percentText, sum } from "@/lib/domain/money/decimal";
import { maxDrawdown } from "@/lib/domain/results/returns";
import { momentText } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { returnBasesOf } from "@/lib/server/5-trading/return-bases";
import { buyAndHold } from "../performance/buy-and-hold";
import { gainText } from "../performance/figure-text";
import { resolutionFor, type Resolution } from "../performance/price-record";
import { curveOf, growthOf, type TrackRecord } from "../performance/track-record";

const MAX_CURVE_POINTS = 250;

type Comparisons = Pick<
  DebriefResource,
  "returnPercent" | "untouchedPercent" | "maxDrawdownPercent" | "benchmark" | "curve"
> & {
  averageEquity: Decimal;
};

/** Null for a player who did stop after their first day. */
async function untouchedGrowth(
  record: TrackRecord,
  hindsight: Hindsight,
  resolution: Resolution,
): Promise<Decimal[] | null> {
  const history = untouchedBook(record.portfolio.book, record.history, hindsight)?.unsaved.postings;
  if (!history) return null;
  return growthOf(
    await curveOf({ ...record, history }, resolution),
    await returnBasesOf(record, history),
  );
}

/** The player's growth beside the benchmark's, and beside that of having stopped after the first day. */
export async function comparisonsOf(
  record: TrackRecord,
  hindsight: Hindsight,
): Promise<Comparisons> {
  const { portfolio, feed, bases } = record;
  const resolution = resolutionFor(feed, portfolio.openedMs);
  const points = await curveOf(record, resolution);
  const growth = growthOf(points, bases);
  const untouched = (await untouchedGrowth(record, hindsight, resolution)) ?? growth;
  const timesMs = points.map(({ timeMs }) => timeMs);
  const held = await buyAndHold(feed, hindsight.currency, { timesMs, resolution }).catch(
    (error: unknown) => {
      // The rest can be said while a provider has no history of the index.
      if (error instanceof ApiError) return null;
      throw error;
    },
  );
  const stride = Math.ceil(points.length / MAX_CURVE_POINTS);
  const shown = [...timesMs.entries()].filter(
    ([point]) => point % stride === 0 || point === timesMs.length - 1,
  );
  return {
    returnPercent: gainText(growth.at(-1)),
    untouchedPercent: gainText(untouched.at(-1)),
    maxDrawdownPercent: percentText(new Decimal(maxDrawdown(growth.map(Number))), ONE),
    averageEquity: sum(points.map(({ equity }) => equity)).div(points.length),
    benchmark: held?.growth.at(-1)
      ? {
          id: held.index?.id ?? null,
          name: held.index?.name ?? null,
          returnPercent: gainText(held.growth.at(-1)),
        }
      : null,
    curve: shown.map(([point, timeMs]) => ({
      date: momentText(timeMs),
      returnPercent: gainText(growth[point]),
      untouchedPercent: gainText(untouched[point]),
      benchmarkPercent: held?.growth[point] ? gainText(held.growth[point]) : null,
    })),
  };
}
