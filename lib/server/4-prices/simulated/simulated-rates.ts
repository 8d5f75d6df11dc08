import { majorUnitOf } from "@/lib/domain/money/currency";
import { Decimal } from "@/lib/domain/money/decimal";
import { crossRate } from "@/lib/domain/prices/cross-rate";
import type { RateLookup } from "@/lib/domain/prices/prices";
import { priceText } from "./price-text";
import { TICK_MS, tickAt } from "./ticks";
import type { World } from "./world";

/** The anchor is the US dollar. */
export function simulatedRates(world: World, nowTick: number): RateLookup {
  return (from, to, atMs) => {
    const tick = world.pricedTick(Math.min(tickAt(atMs), nowTick));
    if (tick === null) return null;
    const key = `${from} ${to} ${tick}`;
    const known = world.rates.get(key);
    if (known) return known;
    // An unknown currency has no rate, even to itself.
    if (!world.currency(majorUnitOf(from).code)) return null;
    const timeMs = tick * TICK_MS;
    const rate = crossRate(from, to, timeMs, (code) => {
      const series = world.currency(code);
      if (!series) return undefined;
      return { units: new Decimal(priceText(series.recipe, world.price(series, tick))), timeMs };
    });
    if (rate) world.rates.set(key, Object.freeze(rate));
    return rate;
  };
}
