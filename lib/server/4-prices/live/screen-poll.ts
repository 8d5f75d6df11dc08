import { flatBar } from "@/lib/domain/orders/fill-rules";
import { SPIKE_FACTOR } from "@/lib/domain/series/spikes";
import { LEAST_SOUND_PRICE } from "@/lib/domain/series/tiny-prices";
import { dayOf, startOfDay } from "@/lib/domain/time/time";
import type { BriefDoubt } from "../feed/doubt-text";
import { ProviderError, type ProviderSeries } from "../feed/provider";
import type { LiveState } from "./live-state";
import { datedBars, type DatedBar, type Poll } from "./poll";
import { RECENT_MS, soundActions } from "./sound-actions";
import { PRICE_DOUBTS, soundBars, type SoundBars } from "./sound-bars";
import { localDay } from "./trading-hours";

const MAX_DOUBTS_A_TICKER = 5;

/** The last price fills orders, so one in doubt fails the whole poll. */
function requireSoundLatest({ kind, latest }: ProviderSeries, sameDay: DatedBar | undefined): void {
  const price = Number(latest.price);
  const leap = sameDay ? Math.abs(Math.log(price / Number(sameDay.close))) : 0;
  const isTiny = kind !== "CURRENCY" && price < LEAST_SOUND_PRICE;
  if (isTiny || leap > Math.log(SPIKE_FACTOR)) throw new ProviderError("NO_PRICES");
}

/** The sound bars. `isLastKnown` says that an earlier poll's price will vouch for the last one's unit. */
async function barsInUnitOf(
  last: DatedBar,
  written: readonly DatedBar[],
  series: ProviderSeries,
  isLastKnown: boolean,
): Promise<Pick<SoundBars, "doubts"> & { bars: DatedBar[] }> {
  const { bars, doubts } = await soundBars([...written, last], series);
  const aboutLast = doubts.find(({ to }) => to === written.length);
  if (!aboutLast)
    return {
      doubts,
      bars: written.flatMap((bar, at) => (bars[at] ? { ...bar, ...bars[at] } : [])),
    };
  if (!isLastKnown) throw new ProviderError("NO_PRICES");
  // Then it is the earlier bars that have slipped, however many they are.
  const rest = await barsInUnitOf(last, written.slice(Math.max(1, aboutLast.from)), series, true);
  return { ...rest, doubts: [aboutLast, ...rest.doubts] };
}

/** An answer without what is in doubt, and what the ticker's state must remember of that. */
export async function screenPoll(
  poll: Poll,
  before: LiveState | null,
): Promise<{ poll: Poll; memory: Pick<LiveState, "recentDays" | "doubts"> }> {
  const lags = before !== null && poll.series.latest.timeMs <= before.timeMs;
  const latest = lags ? { price: before.prices.close, timeMs: before.timeMs } : poll.series.latest;
  const sent = { ...poll.series, latest };
  const day = localDay(latest.timeMs, sent.timeZone);
  const written = datedBars(sent, poll.interval).filter((bar) => bar.day <= day);
  const last = { ...flatBar(latest.price), volume: "0", startMs: latest.timeMs, day };
  const { bars, ...checked } = await barsInUnitOf(last, written, sent, before !== null);
  requireSoundLatest(sent, lags ? undefined : bars.findLast((bar) => bar.day === day));

  const { splits, dividends, recentDays, ...found } = await soundActions(sent, bars, day, before);
  const ofPrices = [
    ...(before?.doubts ?? []).filter(({ kind }) => PRICE_DOUBTS.includes(kind)),
    ...checked.doubts,
  ];
  const doubts = new Map<string, BriefDoubt>();
  for (const { kind, date, lastDate, facts, decision } of [...ofPrices, ...found.doubts]) {
    if (lastDate >= dayOf(startOfDay(day) - RECENT_MS))
      doubts.set(`${kind} ${date}`, { kind, date, lastDate, facts, decision });
  }
  const plainBars = bars.map(({ day: _day, ...bar }) => bar);
  return {
    poll: { ...poll, series: { ...poll.series, bars: plainBars, splits, dividends } },
    memory: { recentDays, doubts: [...doubts.values()].slice(-MAX_DOUBTS_A_TICKER) },
  };
}
