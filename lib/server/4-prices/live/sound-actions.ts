import { flatBar } from "@/lib/domain/orders/fill-rules";
import { checkSeries, type Finding } from "@/lib/domain/series/check-series";
import { DIVIDEND_DOUBTS, type DoubtDecision, type DoubtKind } from "@/lib/domain/series/doubt";
import { mergeSeries } from "@/lib/domain/series/merge-series";
import { sizeOf, type SeriesDay } from "@/lib/domain/series/series-day";
import { DAY_MS, dayOf, startOfDay, type Day } from "@/lib/domain/time/time";
import { finishInSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import type { BriefDoubt } from "../feed/doubt-text";
import type { ProviderSeries } from "../feed/provider";
import { seriesDaysOf, splitsIn } from "../feed/series-days";
import type { LiveState } from "./live-state";
import { LATEST_REPORT_MS } from "./new-actions";
import type { DatedBar } from "./poll";

/** As far as a poll of daily bars looks back. */
export const RECENT_MS = 14 * DAY_MS;
/** A smaller split's jump can be lost in its day's own move, so it counts as listed. */
const LEAST_HELD_SPLIT = Math.log(1.45);
const UNPROVEN_SPLITS: readonly DoubtKind[] = ["SPLIT_WITHOUT_JUMP", "SPLIT_ON_WRONG_DAY"];

export interface SoundActions extends Pick<ProviderSeries, "splits" | "dividends"> {
  recentDays: SeriesDay[];
  doubts: BriefDoubt[];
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

/** The splits and dividends that prices bear out. The others are judged again at each poll. */
export async function soundActions(
  series: ProviderSeries,
  bars: readonly DatedBar[],
  day: Day,
  before: LiveState | null,
): Promise<SoundActions> {
  const recentDays = recentDaysOf(series, bars, day, before);
  const oldestDay = dayOf(startOfDay(before?.day ?? day) - LATEST_REPORT_MS);
  // A split can no longer be given to those who held the shares before an older day.
  const decide = ({ kind, facts }: Finding): DoubtDecision | null =>
    kind === "SPLIT_LISTED_TWICE" ||
    (kind === "SPLIT_ON_WRONG_DAY" && (facts.otherDay ?? day) >= oldestDay)
      ? "REPAIR"
      : null;
  const checked = await finishInSlices(checkSeries(recentDays, { decide }));
  const entryOn = (date: Day): SeriesDay | undefined => recentDays.find((one) => one.day === date);
  // One low price must not pay a dividend that was in doubt, so it waits for the day's close.
  const stillOpen = (before?.doubts ?? []).filter(
    ({ kind, date, facts }) =>
      kind === "DIVIDEND_WITHOUT_FALL" && date === day && facts.written === entryOn(day)?.dividend,
  );
  const doubts = [
    ...stillOpen,
    ...checked.doubts.filter(({ kind, date }) =>
      // A jump with no split listed may be a crash.
      kind === "SPLIT_MISSING" ? entryOn(date)?.split : /^(SPLIT|DIVIDEND)_/.test(kind),
    ),
  ];
  const isHeld = (exDay: Day, kinds: readonly DoubtKind[]): boolean =>
    doubts.some(
      ({ kind, date, lastDate, decision }) =>
        decision === null && kinds.includes(kind) && exDay >= date && exDay <= lastDate,
    );
  return {
    recentDays,
    doubts,
    splits: splitsIn(checked.days).filter(
      (split) => Math.abs(sizeOf(split)) < LEAST_HELD_SPLIT || !isHeld(split.day, UNPROVEN_SPLITS),
    ),
    dividends: checked.days.flatMap(({ day: exDay, dividend: perShare }) =>
      perShare && !isHeld(exDay, DIVIDEND_DOUBTS) ? { day: exDay, perShare } : [],
    ),
  };
}
