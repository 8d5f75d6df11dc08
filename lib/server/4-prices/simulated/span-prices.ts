import type { DecimalText } from "@/lib/domain/money/decimal";
import type { BidAndAsk, Ohlc, StepPrices } from "@/lib/domain/prices/prices";
import type { DailySeries } from "./daily-series";
import type { PriceRange } from "./day-path";
import { ohlcText, priceText, type Side } from "./price-text";
import { dayOfTick, TICKS_PER_DAY } from "./ticks";
import { wholeDayRange } from "./whole-day";
import type { World } from "./world";

/** An instrument, as far as the market has come. */
export interface Source {
  world: World;
  series: DailySeries;
  nowTick: number;
  /** The prices of the day so far, once they have been asked for. */
  today?: BidAndAsk;
}

function bidAndAsk({ recipe }: DailySeries, range: PriceRange): BidAndAsk {
  return { bid: ohlcText(recipe, range, "bid"), ask: ohlcText(recipe, range, "ask") };
}

export function tickPrices({ world, series }: Source, tick: number): BidAndAsk {
  const price = world.price(series, tick);
  return bidAndAsk(series, { open: price, high: price, low: price, close: price });
}

function dayPrices(source: Source, day: number): BidAndAsk {
  const { world, series, nowTick } = source;
  const ticks = nowTick + 1 - day * TICKS_PER_DAY;
  if (ticks < TICKS_PER_DAY)
    return (source.today ??= bidAndAsk(series, world.path(series, day).range(0, ticks)));
  const key = `${series.name} ${String(day)}`;
  let prices = world.dayPrices.get(key);
  if (!prices)
    world.dayPrices.set(key, (prices = bidAndAsk(series, wholeDayRange(world, series, day))));
  return prices;
}

/** One side of a bar. Its high and low need nearly every tick, and a valuation needs neither. */
class SideOfBar implements Ohlc {
  constructor(
    private readonly bar: BarPrices,
    private readonly side: Exclude<Side, "last">,
  ) {}

  get open(): DecimalText {
    return this.bar.whole[this.side].open;
  }
  get high(): DecimalText {
    return this.bar.whole[this.side].high;
  }
  get low(): DecimalText {
    return this.bar.whole[this.side].low;
  }
  get close(): DecimalText {
    return this.bar.closeOn(this.side);
  }
}

/** A bar of whole minutes within one day, worked out only as far as somebody asks. */
export class BarPrices implements StepPrices {
  /** Truly private, so that logging or serializing a step cannot show the secret. */
  readonly #source: Source;
  #whole: BidAndAsk | undefined;

  constructor(
    source: Source,
    private readonly tick: number,
    private readonly size: number,
  ) {
    this.#source = source;
  }

  get bid(): Ohlc {
    return new SideOfBar(this, "bid");
  }
  get ask(): Ohlc {
    return new SideOfBar(this, "ask");
  }
  get within(): BidAndAsk {
    return dayPrices(this.#source, dayOfTick(this.tick));
  }

  get whole(): BidAndAsk {
    if (this.size === TICKS_PER_DAY) return this.within;
    const { world, series } = this.#source;
    const day = dayOfTick(this.tick);
    const from = this.tick - day * TICKS_PER_DAY;
    return (this.#whole ??= bidAndAsk(
      series,
      world.path(series, day).range(from, from + this.size),
    ));
  }

  closeOn(side: Side): DecimalText {
    const { world, series } = this.#source;
    return priceText(series.recipe, world.price(series, this.tick + this.size - 1), side);
  }
}
