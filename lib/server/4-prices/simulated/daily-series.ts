import { LRUCache } from "lru-cache";
import { CompanyCalendar, priceAfter, priceBefore, type ShareEvent } from "./company-calendar";
import { DAYS_PER_RUN, type Driver } from "./driver";
import { noiseAddress, normalAt, PURPOSE, type KeyedNoise } from "./keyed-noise";
import type { Recipe } from "./recipes";

const RUNS_KEPT = 16;
const VOLUME_SPREAD = 0.25;

/** A whole day before its inside is known. It holds the close, so it must not leave the feed. */
export interface DayOutline {
  /** Days since the world was created; negative in its history. */
  age: number;
  /** The previous close, after this day's split or dividend. */
  start: number;
  /** The log of close ÷ start. */
  move: number;
  variance: number;
  event: ShareEvent | null;
}

interface Run {
  starts: Float64Array;
  moves: Float64Array;
  variances: Float64Array;
  /** By age. */
  events: Map<number, ShareEvent>;
}

interface Source {
  driver: Driver;
  weight: number;
}

/** One instrument's or currency's days, made outwards in both directions from `createdDay`. */
export class DailySeries {
  private readonly calendar: CompanyCalendar;
  private readonly runs = new LRUCache<number, Run>({ max: RUNS_KEPT });
  /** Each run's close at its end away from `createdDay`, so that a dropped run is remade alone. */
  private readonly outerCloses = new Map<number, number>();

  constructor(
    readonly name: string,
    readonly recipe: Recipe,
    readonly noise: KeyedNoise,
    private readonly sources: readonly Source[],
    private readonly createdDay: number,
  ) {
    this.calendar = new CompanyCalendar(recipe, noise);
  }

  outline(day: number): DayOutline {
    const age = day - this.createdDay;
    const { index, at } = placeInRun(age);
    const run = this.run(index);
    return {
      age,
      start: run.starts[at] ?? NaN,
      move: run.moves[at] ?? NaN,
      variance: run.variances[at] ?? NaN,
      event: run.events.get(age) ?? null,
    };
  }

  close(day: number): number {
    const { start, move } = this.outline(day);
    return start * Math.exp(move);
  }

  /** It grows with the day's variance and never with its move, which it would give away. */
  volume({ age, start, variance }: DayOutline): number {
    const usualVariance = this.sources.reduce((total, { weight }) => total + weight * weight, 0);
    const luck = normalAt(this.noise.draws(noiseAddress(PURPOSE.dayVolume, age)), 0);
    const activity = Math.sqrt(variance / usualVariance) * Math.exp(VOLUME_SPREAD * luck);
    return Math.round((this.recipe.turnover / start) * activity);
  }

  /** The events from one day to another, both included, oldest first. */
  events(fromDay: number, toDay: number): { day: number; event: ShareEvent }[] {
    if (fromDay > toDay) return [];
    const found = [];
    const lastRun = placeInRun(toDay - this.createdDay).index;
    for (let index = placeInRun(fromDay - this.createdDay).index; index <= lastRun; index++) {
      for (const [age, event] of this.run(index).events) {
        const day = this.createdDay + age;
        if (day >= fromDay && day <= toDay) found.push({ day, event });
      }
    }
    return found.sort((a, b) => a.day - b.day);
  }

  /** Each driver's noise, with the standard deviation that it adds to this day. */
  shocks(age: number): { noise: KeyedNoise; deviation: number }[] {
    const { index, at } = placeInRun(age);
    return this.sources.map(({ driver, weight }) => ({
      noise: driver.noise,
      deviation: weight * (driver.run(index).deviations[at] ?? NaN),
    }));
  }

  private run(index: number): Run {
    const known = this.runs.get(index);
    if (known) return known;
    const close = this.innerClose(index);
    const run = this.mixDrivers(index);
    const outerClose =
      index < 0 ? this.walkBackwards(run, index, close) : this.walkForwards(run, index, close);
    this.outerCloses.set(index, outerClose);
    this.runs.set(index, run);
    return run;
  }

  private innerClose(index: number): number {
    if (index === 0 || index === -1) return this.recipe.level;
    const inner = index < 0 ? index + 1 : index - 1;
    if (!this.outerCloses.has(inner)) this.run(inner);
    return this.outerCloses.get(inner) ?? NaN;
  }

  private mixDrivers(index: number): Run {
    const moves = new Float64Array(DAYS_PER_RUN).fill(this.recipe.driftPerDay);
    const variances = new Float64Array(DAYS_PER_RUN);
    for (const { driver, weight } of this.sources) {
      const own = driver.run(index);
      for (let at = 0; at < DAYS_PER_RUN; at++) {
        const deviation = weight * (own.deviations[at] ?? NaN);
        moves[at] = (moves[at] ?? NaN) + weight * (own.moves[at] ?? NaN);
        variances[at] = (variances[at] ?? NaN) + deviation * deviation;
      }
    }
    const starts = new Float64Array(DAYS_PER_RUN);
    return { starts, moves, variances, events: new Map() };
  }

  private walkForwards(run: Run, index: number, closeBefore: number): number {
    let price = closeBefore;
    for (let at = 0; at < DAYS_PER_RUN; at++) {
      const age = index * DAYS_PER_RUN + at;
      const event = this.calendar.eventAfterClose(age, price);
      if (event) {
        run.events.set(age, event);
        price = priceAfter(event, price);
      }
      run.starts[at] = price;
      price *= Math.exp(run.moves[at] ?? NaN);
    }
    return price;
  }

  private walkBackwards(run: Run, index: number, lastClose: number): number {
    let price = lastClose;
    for (let at = DAYS_PER_RUN - 1; at >= 0; at--) {
      const age = index * DAYS_PER_RUN + at;
      price /= Math.exp(run.moves[at] ?? NaN);
      run.starts[at] = price;
      const event = this.calendar.eventBeforeStart(age, price);
      if (event) {
        run.events.set(age, event);
        price = priceBefore(event, price);
      }
    }
    return price;
  }
}

function placeInRun(age: number): { index: number; at: number } {
  const index = Math.floor(age / DAYS_PER_RUN);
  return { index, at: age - index * DAYS_PER_RUN };
}
