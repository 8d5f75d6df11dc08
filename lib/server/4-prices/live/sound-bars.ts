import type { Bar } from "@/lib/domain/prices/prices";
import { checkSeries, type CheckedSeries, type Finding } from "@/lib/domain/series/check-series";
import type { DoubtDecision, DoubtKind } from "@/lib/domain/series/doubt";
import { hasBar, type SeriesDay } from "@/lib/domain/series/series-day";
import { SPIKE_FACTOR } from "@/lib/domain/series/spikes";
import { finishInSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import type { ProviderSeries } from "../feed/provider";
import { seriesDaysOf } from "../feed/series-days";
import type { DatedBar } from "./poll";

/** Not a jump like a split's: that may be a crash, and a split may still be listed days later. */
export const PRICE_DOUBTS: readonly DoubtKind[] = [
  "FIELD_SLIP",
  "UNIT_SLIP",
  "SPIKE",
  "STRAY_DAYS",
];

/** Nobody is there to decide, so a price in doubt is left out unless its repair is sure. */
function decide({ kind, facts, isSure }: Finding): DoubtDecision | null {
  if (isSure) return "REPAIR";
  if (kind !== "STRAY_DAYS") return PRICE_DOUBTS.includes(kind) ? "LEAVE_OUT" : null;
  // A price may truly halve for some minutes.
  const leap = Math.abs(Math.log(Number(facts.written) / Number(facts.price)));
  return leap < Math.log(SPIKE_FACTOR) ? null : "LEAVE_OUT";
}

export interface SoundBars {
  /** In the places of those given; undefined for one that is left out. */
  bars: (Bar | undefined)[];
  days: SeriesDay[];
  /** Those of prices, with the places of their first and last bar. */
  doubts: CheckedSeries["doubts"];
}

/** Checks a provider's bars, of any length, as a dataset's days are checked. */
export async function soundBars(
  bars: readonly DatedBar[],
  { splits }: Pick<ProviderSeries, "splits">,
): Promise<SoundBars> {
  const written = seriesDaysOf(bars, { splits, dividends: [] });
  const { days, doubts } = await finishInSlices(checkSeries(written, { decide }));
  const places = written.flatMap((entry, at) => (hasBar(entry) ? at : []));
  return {
    days,
    bars: bars.map(({ startMs }, index) => {
      const bar = days[places[index] ?? -1]?.bar;
      return bar && { ...bar, startMs };
    }),
    doubts: doubts
      .filter(({ kind, decision }) => decision && PRICE_DOUBTS.includes(kind))
      .map((doubt) => ({
        ...doubt,
        from: places.indexOf(doubt.from),
        to: places.indexOf(doubt.to),
      })),
  };
}
