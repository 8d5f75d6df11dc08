import { majorUnitOf } from "@/lib/domain/currency";
import { Decimal } from "@/lib/domain/decimal";
import { roundRate } from "@/lib/domain/money";
import type { RateLookup } from "@/lib/domain/prices";
import { priceText } from "./price-text";
import { TICK_MS, tickAt } from "./ticks";
import type { World } from "./world";

/** Every rate is a quotient of two prices of the dollar, so cross rates agree. */
export function simulatedRates(world: World, nowTick: number): RateLookup {
  return (from, to, atMs) => {
    const tick = world.pricedTick(Math.min(tickAt(atMs), nowTick));
    if (tick === null) return null;
    const key = `${from} ${to} ${tick}`;
    const known = world.rates.get(key);
    if (known) return known;
    const fromUnits = unitsPerDollar(world, from, tick);
    const toUnits = unitsPerDollar(world, to, tick);
    if (!fromUnits || !toUnits) return null;
    const rate = { rate: roundRate(toUnits.div(fromUnits)).toString(), timeMs: tick * TICK_MS };
    world.rates.set(key, Object.freeze(rate));
    return rate;
  };
}

function unitsPerDollar(world: World, currency: string, tick: number): Decimal | null {
  const { code, unitsPerMajor } = majorUnitOf(currency);
  const series = world.currency(code);
  if (!series) return null;
  return new Decimal(priceText(series.recipe, world.price(series, tick))).times(unitsPerMajor);
}
