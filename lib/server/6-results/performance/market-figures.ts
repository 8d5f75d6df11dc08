import type { PerformanceResource } from "@/lib/contract/portfolios";
import { NO_PAIRS, type PairedSums } from "@/lib/domain/results/paired-sums";
import { regressionOf, withPeriod, type Growths } from "@/lib/domain/results/regression";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { countUntil } from "@/lib/server/4-prices/replay/day-search";
import type { BuyAndHold } from "./buy-and-hold";
import { statisticText } from "./figure-text";
import { keptWalks } from "./kept-walk";
import { DAILY } from "./price-record";
import { growthOf, keepingTermsOf, type Track } from "./track";
import type { TrackRecord } from "./track-record";

const MAX_KEPT = 20_000;

type MarketFigures = Pick<
  PerformanceResource,
  "beta" | "alphaPercent" | "alphaLowPercent" | "alphaHighPercent" | "trackingErrorPercent"
>;

interface Paired {
  sums: PairedSums;
  last: Growths | null;
  pointCount: number;
  postingCount: number;
}

const walkPairs = keptWalks<Paired>({ maxSize: 4 * MAX_KEPT, sizeOf: () => 1 });

async function sumsOf(record: TrackRecord, track: Track, held: BuyAndHold): Promise<PairedSums> {
  const { portfolio, feed, history } = record;
  const timeline = { feed, startMs: portfolio.openedMs, resolution: DAILY };
  const paired = await walkPairs(timeline, {
    ...keepingTermsOf(record, history.postings, held.index?.id),
    width: 1,
    askedBy: null,
    start: () => ({ sums: NO_PAIRS, last: null, pointCount: 0, postingCount: 0 }),
    async advance({ sums, last, pointCount }, timesMs, { untilMs }) {
      await inSlices(timesMs, () => {
        const next = {
          own: Number(growthOf(track, pointCount)),
          benchmark: Number(held.growth[pointCount] ?? 0),
          cash: track.cashGrowths[pointCount] ?? 1,
        };
        if (last) sums = withPeriod(sums, last, next);
        last = next;
        pointCount++;
      });
      return { sums, last, pointCount, postingCount: countUntil(history.postings, untilMs) };
    },
  });
  return paired.sums;
}

/** A portfolio set against its benchmark. Both go by days, from its opening. */
export async function marketFiguresOf(
  record: TrackRecord,
  track: Track,
  held: BuyAndHold | undefined,
): Promise<MarketFigures> {
  const sums = held ? await sumsOf(record, track, held) : NO_PAIRS;
  const fit = regressionOf(sums, record.feed.barsPerYear(record.portfolio.openedMs));
  return {
    beta: statisticText(fit && fit.beta, 1),
    alphaPercent: statisticText(fit && fit.alpha, 100),
    alphaLowPercent: statisticText(fit && fit.alphaLow, 100),
    alphaHighPercent: statisticText(fit && fit.alphaHigh, 100),
    trackingErrorPercent: statisticText(fit && fit.trackingError, 100),
  };
}
