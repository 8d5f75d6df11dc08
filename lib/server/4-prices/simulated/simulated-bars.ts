import type { Bar } from "@/lib/domain/prices/prices";
import { Pacer } from "@/lib/server/1-runtime/concurrency/pacer";
import type { BareBar, BarRequest } from "../feed/feed";
import type { DailySeries } from "./daily-series";
import type { DayPath } from "./day-path";
import { ohlcText, priceText } from "./price-text";
import { dayOfTick, INTERVAL_TICKS, TICK_MS, TICKS_PER_DAY, TICKS_PER_MINUTE } from "./ticks";
import { wholeDayRange } from "./whole-day";
import type { World } from "./world";

/** The numbers of the first and the last bar that a request is for. */
function boundsOf(
  world: World,
  nowTick: number,
  { interval, fromMs = -Infinity, toMs = Infinity, limit }: BarRequest,
): { first: number; last: number } {
  const size = INTERVAL_TICKS[interval];
  const earliest = interval === "DAY" ? world.firstDay * TICKS_PER_DAY : world.firstIntradayTick;
  const last = Math.floor(Math.min(nowTick, toMs / TICK_MS) / size);
  const first = Math.max(earliest / size, Math.ceil(fromMs / TICK_MS / size), last - limit + 1);
  return { first, last };
}

/** A close is known without its day's ticks. No order fills at the open of a day's bar here. */
export function simulatedDayCloses(
  world: World,
  series: DailySeries,
  nowTick: number,
  request: BarRequest,
): BareBar[] {
  const { first, last } = boundsOf(world, nowTick, request);
  return Array.from({ length: last - first + 1 }, (_, at) => {
    const startTick = (first + at) * TICKS_PER_DAY;
    const price = world.price(series, Math.min(startTick + TICKS_PER_DAY - 1, nowTick));
    return { startMs: startTick * TICK_MS, close: priceText(series.recipe, price) };
  });
}

export async function simulatedBars(
  world: World,
  series: DailySeries,
  nowTick: number,
  request: BarRequest,
): Promise<Bar[]> {
  const { interval } = request;
  const size = INTERVAL_TICKS[interval];
  const { first, last } = boundsOf(world, nowTick, request);
  const endTick = Math.min((last + 1) * size, nowTick + 1);

  const bars: Bar[] = [];
  const pacer = new Pacer();
  const barOfDay = world.dayBars(series, (day) => finishedDayBar(world, series, day));
  for (let tick = first * size; tick < endTick;) {
    const day = dayOfTick(tick);
    const dayTick = day * TICKS_PER_DAY;
    const stop = Math.min(dayTick + TICKS_PER_DAY, endTick);
    if (interval === "DAY" && stop - tick === TICKS_PER_DAY) {
      bars.push(barOfDay(day));
    } else {
      const path = world.path(series, day);
      const [from, end] = [tick - dayTick, stop - dayTick];
      if (interval !== "DAY") path.measureAll(from / TICKS_PER_MINUTE, end / TICKS_PER_MINUTE);
      for (let at = from; at < end; at += size) {
        bars.push(pathBar(series, path, dayTick, at, Math.min(at + size, end)));
      }
    }
    tick = stop;
    if (pacer.isDue) await pacer.rest();
  }
  return bars;
}

function finishedDayBar(world: World, series: DailySeries, day: number): Bar {
  return Object.freeze({
    startMs: day * TICKS_PER_DAY * TICK_MS,
    ...ohlcText(series.recipe, wholeDayRange(world, series, day)),
    volume: String(series.volume(series.outline(day))),
  });
}

function pathBar(
  series: DailySeries,
  path: DayPath,
  dayTick: number,
  from: number,
  end: number,
): Bar {
  return {
    startMs: (dayTick + from) * TICK_MS,
    ...ohlcText(series.recipe, path.range(from, end)),
    volume: String(path.volumeBefore(end) - path.volumeBefore(from)),
  };
}
