import type { PriceStep, StepPrices } from "@/lib/domain/prices/prices";
import { Pacer } from "@/lib/server/1-runtime/concurrency/pacer";
import type { DailySeries } from "./daily-series";
import { BarPrices, tickPrices } from "./span-prices";
import { dayOfTick, INTERVAL_TICKS, TICK_MS, TICKS_PER_DAY, TICKS_PER_MINUTE } from "./ticks";
import type { World } from "./world";

/** A gap of up to this many ticks is told tick by tick. */
const MOST_SINGLE_TICKS = 2 * TICKS_PER_MINUTE;
/** A longer one is told in the finest bars of which it holds no more than this. */
const MOST_BARS = 1_500;
const SIZES = Object.values(INTERVAL_TICKS);

export async function simulatedSteps(
  world: World,
  instruments: readonly DailySeries[],
  afterTick: number,
  nowTick: number,
): Promise<PriceStep[]> {
  const spans = [
    ...tile(firstTickAfter(world, afterTick), nowTick + 1, world.firstIntradayTick),
  ].map((span) => ({ ...span, prices: new Map<string, StepPrices>() }));
  const pacer = new Pacer();
  for (const series of instruments) {
    const source = { world, series, nowTick };
    for (const { tick, size, prices } of spans)
      prices.set(
        series.name,
        size === 1 ? tickPrices(source, tick) : new BarPrices(source, tick, size),
      );
    if (pacer.isDue) await pacer.rest();
  }
  return spans.map(({ tick, size, prices }) => ({
    kind: size === 1 ? "QUOTE" : "BAR",
    startMs: tick * TICK_MS,
    timeMs: (tick + size - 1) * TICK_MS,
    closesDay: false,
    prices,
  }));
}

/** Before the intraday history, prices come in whole days. */
function firstTickAfter(world: World, tick: number): number {
  if (tick >= world.firstIntradayTick) return tick + 1;
  return Math.max(dayOfTick(tick) + 1, world.firstDay) * TICKS_PER_DAY;
}

/** Covers the ticks with aligned spans, so that none crosses midnight, where actions take effect. */
function* tile(
  firstTick: number,
  endTick: number,
  firstIntradayTick: number,
): Generator<{ tick: number; size: number }> {
  const gap = endTick - firstTick;
  const largest =
    gap <= MOST_SINGLE_TICKS ? 1 : (SIZES.find((size) => gap <= size * MOST_BARS) ?? TICKS_PER_DAY);
  for (let tick = firstTick; tick < endTick;) {
    const fits = (size: number) => size <= largest && tick % size === 0 && tick + size <= endTick;
    const size = tick < firstIntradayTick ? TICKS_PER_DAY : (SIZES.findLast(fits) ?? 1);
    yield { tick, size };
    tick += size;
  }
}
