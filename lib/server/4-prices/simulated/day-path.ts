import type { DailySeries, DayOutline } from "./daily-series";
import { DRAWS_PER_BLOCK, noiseAddress, normalAt, PURPOSE } from "./keyed-noise";
import { MINUTES_PER_DAY, TICKS_PER_DAY, TICKS_PER_MINUTE } from "./ticks";

const BLOCKS_PER_DAY = MINUTES_PER_DAY / DRAWS_PER_BLOCK;
const BLOCKS_PER_MINUTE = Math.ceil(TICKS_PER_MINUTE / DRAWS_PER_BLOCK);
const DRAWS_PER_MINUTE = BLOCKS_PER_MINUTE * DRAWS_PER_BLOCK;
const MINUTE_VOLUME_SPREAD = 0.6;
/**
 * A bridge from a to b passes h with chance exp(-2(h-a)(h-b) / variance). A minute is skipped in
 * the search for a high or low when that is below exp(-2 × this), about 4 in 10^18.
 */
const OUT_OF_REACH = 20;

export interface PriceRange {
  open: number;
  high: number;
  low: number;
  close: number;
}

/**
 * The inside of one day: a Brownian bridge through its minutes, and another through each minute's
 * ticks. A bridge to a hidden, normal end is plain Brownian motion to whoever watches it. Ticks and
 * minutes count from the start of the day; stored values are logs of price ÷ the day's start.
 */
export class DayPath {
  readonly outline: DayOutline;
  private readonly shocks: ReturnType<DailySeries["shocks"]>;
  /** Entry m + 1 is the last tick of minute m. */
  private readonly edges: Float64Array;
  /** Open, high and low of each minute; NaN until its ticks have been made. */
  private readonly measured = new Float64Array(3 * MINUTES_PER_DAY).fill(NaN);
  private latestMinute: { minute: number; ticks: Float64Array } | null = null;
  /** The range of the day's first minutes, so that the day so far only has to add the new ones. */
  private opening = { minutes: 0, high: -Infinity, low: Infinity };
  private volumes: Float64Array | null = null;

  constructor(
    private readonly series: DailySeries,
    day: number,
  ) {
    this.outline = series.outline(day);
    const { age, move } = this.outline;
    this.shocks = series.shocks(age);
    const address = noiseAddress(PURPOSE.minuteMove, age, BLOCKS_PER_DAY);
    this.edges = new Float64Array(MINUTES_PER_DAY + 1);
    this.edges.set(bridge(this.steps(address, MINUTES_PER_DAY), 0, move), 1);
  }

  price(tick: number): number {
    if ((tick + 1) % TICKS_PER_MINUTE === 0)
      return this.toPrice(this.edges[(tick + 1) / TICKS_PER_MINUTE] ?? NaN);
    const ticks = this.ticksOf(Math.floor(tick / TICKS_PER_MINUTE));
    return this.toPrice(ticks[tick % TICKS_PER_MINUTE] ?? NaN);
  }

  /** Over the ticks from `fromTick`, which begins a minute, to just before `endTick`. */
  range(fromTick: number, endTick: number): PriceRange {
    const first = fromTick / TICKS_PER_MINUTE;
    const end = Math.floor(endTick / TICKS_PER_MINUTE);
    let { high, low } = first === 0 ? this.openingExtremes(end) : this.extremes(first, end);
    let close = this.edges[end] ?? NaN;
    for (let at = 0; at < endTick % TICKS_PER_MINUTE; at++) {
      close = this.ticksOf(end)[at] ?? NaN;
      high = Math.max(high, close);
      low = Math.min(low, close);
    }
    this.measureAll(first, first + 1);
    return {
      open: this.toPrice(this.measured[3 * first] ?? NaN),
      high: this.toPrice(high),
      low: this.toPrice(low),
      close: this.toPrice(close),
    };
  }

  /** Makes a stretch of minutes in one go, which is far quicker than bar by bar. */
  measureAll(firstMinute: number, endMinute: number): void {
    const minutes = [];
    for (let minute = firstMinute; minute < endMinute; minute++) {
      if (!this.isMeasured(minute)) minutes.push(minute);
    }
    this.makeTicks(minutes);
  }

  /** Shares traded in the day before a tick. Differences of it add up across any intervals. */
  volumeBefore(tick: number): number {
    if (tick === 0) return 0;
    if (tick === TICKS_PER_DAY) return this.series.volume(this.outline);
    this.volumes ??= this.makeVolumes();
    const minute = Math.floor(tick / TICKS_PER_MINUTE);
    const before = this.volumes[minute] ?? NaN;
    const inMinute = (this.volumes[minute + 1] ?? NaN) - before;
    return Math.floor(before + (inMinute * (tick % TICKS_PER_MINUTE)) / TICKS_PER_MINUTE);
  }

  private openingExtremes(endMinute: number): { high: number; low: number } {
    const { minutes, high, low } = this.opening;
    if (endMinute < minutes) return this.extremes(0, endMinute);
    if (endMinute > minutes) {
      this.opening = { minutes: endMinute, ...this.extremes(minutes, endMinute, high, low) };
    }
    return this.opening;
  }

  /** Makes the ticks of only those minutes that come near enough to hold the high or the low. */
  private extremes(
    first: number,
    end: number,
    high = -Infinity,
    low = Infinity,
  ): { high: number; low: number } {
    for (let minute = first; minute < end; minute++) {
      high = Math.max(high, this.edges[minute + 1] ?? NaN);
      low = Math.min(low, this.edges[minute + 1] ?? NaN);
    }
    const reach = (OUT_OF_REACH * this.outline.variance) / MINUTES_PER_DAY;
    const near = [];
    for (let minute = first; minute < end; minute++) {
      const from = this.edges[minute] ?? NaN;
      const to = this.edges[minute + 1] ?? NaN;
      if ((high - from) * (high - to) <= reach || (from - low) * (to - low) <= reach)
        near.push(minute);
    }
    this.makeTicks(near.filter((minute) => !this.isMeasured(minute)));
    for (const minute of near) {
      high = Math.max(high, this.measured[3 * minute + 1] ?? NaN);
      low = Math.min(low, this.measured[3 * minute + 2] ?? NaN);
    }
    return { high, low };
  }

  private ticksOf(minute: number): Float64Array {
    if (this.latestMinute?.minute !== minute) {
      this.latestMinute = { minute, ticks: this.makeTicks([minute]) };
    }
    return this.latestMinute.ticks;
  }

  /** Gives `DRAWS_PER_MINUTE` entries for each minute, its ticks first, and notes their range. */
  private makeTicks(minutes: readonly number[]): Float64Array {
    if (minutes.length === 0) return NO_TICKS;
    const address = noiseAddress(PURPOSE.tickMove, this.outline.age, BLOCKS_PER_MINUTE, minutes);
    const steps = this.steps(address, TICKS_PER_DAY);
    minutes.forEach((minute, slot) => {
      const at = slot * DRAWS_PER_MINUTE;
      const ticks = steps.subarray(at, at + TICKS_PER_MINUTE);
      bridge(ticks, this.edges[minute] ?? NaN, this.edges[minute + 1] ?? NaN);
      let high = -Infinity;
      let low = Infinity;
      for (let tick = 0; tick < TICKS_PER_MINUTE; tick++) {
        high = Math.max(high, ticks[tick] ?? NaN);
        low = Math.min(low, ticks[tick] ?? NaN);
      }
      this.measured[3 * minute] = ticks[0] ?? NaN;
      this.measured[3 * minute + 1] = high;
      this.measured[3 * minute + 2] = low;
    });
    return steps;
  }

  /** Free random steps, one for each draw at the address, summed over the drivers. */
  private steps(address: Int32Array, stepsPerDay: number): Float64Array {
    const steps = new Float64Array(address.byteLength / Uint16Array.BYTES_PER_ELEMENT);
    for (const { noise, deviation } of this.shocks) {
      addNormals(steps, noise.draws(address), deviation / Math.sqrt(stepsPerDay));
    }
    return steps;
  }

  private makeVolumes(): Float64Array {
    const address = noiseAddress(PURPOSE.minuteVolume, this.outline.age, BLOCKS_PER_DAY);
    const draws = this.series.noise.draws(address);
    const running = new Float64Array(MINUTES_PER_DAY + 1);
    let total = 0;
    for (let minute = 0; minute < MINUTES_PER_DAY; minute++) {
      total += Math.exp(MINUTE_VOLUME_SPREAD * normalAt(draws, minute));
      running[minute + 1] = total;
    }
    const volume = this.series.volume(this.outline);
    return running.map((part) => (part / total) * volume);
  }

  private isMeasured(minute: number): boolean {
    return !Number.isNaN(this.measured[3 * minute]);
  }

  private toPrice(log: number): number {
    return this.outline.start * Math.exp(log);
  }
}

const NO_TICKS = new Float64Array(0);

function addNormals(sums: Float64Array, draws: Uint16Array, deviation: number): void {
  for (let at = 0; at < sums.length; at++) {
    sums[at] = (sums[at] ?? NaN) + deviation * normalAt(draws, at);
  }
}

/** Turns free steps, in place, into the points of a walk from `from` whose last one is `to`. */
function bridge(steps: Float64Array, from: number, to: number): Float64Array {
  let total = 0;
  for (let at = 0; at < steps.length; at++) total += steps[at] ?? NaN;
  const tilt = (to - from - total) / steps.length;
  let point = from;
  for (let at = 0; at < steps.length; at++) {
    point += (steps[at] ?? NaN) + tilt;
    steps[at] = point;
  }
  steps[steps.length - 1] = to;
  return steps;
}
