import { flatBar } from "@/lib/domain/orders/fill-rules";
import { checkSeries, type Finding } from "@/lib/domain/series/check-series";
import { isAboutDividend, type Doubt, type DoubtDecision } from "@/lib/domain/series/doubt";
import { mergeSeries } from "@/lib/domain/series/merge-series";
import type { SeriesDay } from "@/lib/domain/series/series-day";
import { DAY_MS, dayOf, startOfDay, type Day } from "@/lib/domain/time/time";
import { finishInSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import type { ProviderSeries } from "../feed/provider";
import { seriesDaysOf, splitsIn } from "../feed/series-days";
import type { LiveState } from "./live-state";
import type { DatedBar } from "./poll";

/** As far as a poll of daily bars looks back. */
export const RECENT_MS = 14 * DAY_MS;

export interface SoundActions extends Pick<ProviderSeries, "splits" | "dividends"> {
  recentDays: SeriesDay[];
  doubts: Doubt[];
}

/**
 * Each day's last price as it was seen, and the actions as they were reported. An answer's own
 * earlier prices would not do: they are restated for its splits, and so bear out any of them.
 */
function recentDaysOf(
  series: ProviderSeries,
  bars: readonly DatedBar[],
  day: Day,
  before: LiveState | null,
): SeriesDay[] {
  const closeOn = (date: Day, close: string): DatedBar => {
    return { day: date, startMs: 0, ...flatBar(close), volume: "0" };
  };
  const unseen = before?.recentDays ? bars.filter((bar) => bar.day > before.day) : bars;
  const closes = [
    ...unseen.map((bar) => closeOn(bar.day, bar.close)),
    ...(before && !before.recentDays ? [closeOn(before.day, before.prices.close)] : []),
    closeOn(day, series.latest.price),
  ];
  const all = mergeSeries(before?.recentDays ?? [], seriesDaysOf(closes, series));
  const firstDay = dayOf(startOfDay(before?.day ?? day) - RECENT_MS);
  return all.filter((entry) => entry.day >= firstDay && entry.day <= day);
}

function decide({ kind }: Finding): DoubtDecision | null {
  return kind === "SPLIT_ON_WRONG_DAY" || kind === "SPLIT_LISTED_TWICE" ? "REPAIR" : null;
}

/** The splits and dividends that prices bear out. The others are judged again at each poll. */
export async function soundActions(
  series: ProviderSeries,
  bars: readonly DatedBar[],
  day: Day,
  before: LiveState | null,
): Promise<SoundActions> {
  const recentDays = recentDaysOf(series, bars, day, before);
  const { days, doubts, withheld } = await finishInSlices(checkSeries(recentDays, { decide }));
  const unproven = doubts.filter(({ kind }) => kind === "SPLIT_COUNTED_TWICE");
  return {
    recentDays,
    splits: splitsIn(days).filter(({ day: exDay }) => !unproven.some(({ date }) => date === exDay)),
    dividends: days.flatMap(({ day: exDay, dividend: perShare }) =>
      perShare && !withheld.has(exDay) ? { day: exDay, perShare } : [],
    ),
    doubts: doubts.filter(
      (doubt) => doubt.decision !== null || isAboutDividend(doubt) || unproven.includes(doubt),
    ),
  };
}
