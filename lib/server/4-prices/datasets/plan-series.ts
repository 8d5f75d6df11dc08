import { periodOf, type BarPeriod } from "@/lib/domain/prices/bar-period";
import { INSTRUMENT_TRAITS, type InstrumentKind } from "@/lib/domain/prices/instrument";
import { checkSeries, repairIfSure, type Finding } from "@/lib/domain/series/check-series";
import type { Doubt } from "@/lib/domain/series/doubt";
import {
  mergeSeries,
  splitsRestatedIn,
  typicalDifference,
  withStoredDividends,
} from "@/lib/domain/series/merge-series";
import { hasBar, type DatedSplit, type SeriesDay } from "@/lib/domain/series/series-day";
import { startOfDay, type Day } from "@/lib/domain/time/time";
import { finishInSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import type { StoredDoubt } from "./doubt-rows";
import type { PriceDay } from "./reader/price-day";
import { toPricesOfTheirDay } from "./reader/prices-of-their-day";
import type { StoredSeries } from "./stored-series";

/** What an instrument's series is to become. `days` and `written` match place for place. */
export interface PlannedSeries {
  days: readonly SeriesDay[];
  written: readonly SeriesDay[];
  withheld: ReadonlySet<Day>;
  doubts: readonly StoredDoubt[];
  period: BarPeriod;
  /** The stored splits that the file turned out to be restated for. */
  restated: readonly DatedSplit[];
  /** From the stored closes that the file replaces. */
  difference: number;
}

/** The same fault in the same figures. Other figures on the same day call for a new decision. */
function keyOf({ kind, date, facts }: Pick<Doubt, "kind" | "date" | "facts">): string {
  return [kind, date, facts.written, facts.ratio].join();
}

/** Merges a file into what is stored, and checks the result. Decisions that were made still hold. */
export async function planSeries(
  stored: StoredSeries,
  file: readonly PriceDay[],
  kind: InstrumentKind,
): Promise<PlannedSeries> {
  const restated = stored.days.length > 0 ? splitsRestatedIn(file, stored.days) : [];
  const sent = restated.length > 0 ? await toPricesOfTheirDay(file, restated) : file;
  const written = mergeSeries(stored.written, withStoredDividends(sent, stored.written));
  const known = new Map(stored.doubts.map((doubt) => [keyOf(doubt), doubt]));
  const decide = (finding: Finding): Doubt["decision"] => {
    const old = known.get(keyOf(finding));
    return old ? old.decision : repairIfSure(finding);
  };
  const { hasShares } = INSTRUMENT_TRAITS[kind];
  const checked = await finishInSlices(checkSeries(written, { decide, hasShares }));
  return {
    ...checked,
    written,
    doubts: checked.doubts.map((doubt) => {
      const id = known.get(keyOf(doubt))?.id;
      // So that two doubts never share an id.
      known.delete(keyOf(doubt));
      return { ...doubt, id };
    }),
    period: periodOf(written.filter(hasBar).map(({ day }) => startOfDay(day))),
    restated,
    difference: stored.days.length > 0 ? typicalDifference(sent, stored.written) : 0,
  };
}
