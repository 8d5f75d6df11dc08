import { LRUCache } from "lru-cache";
import type { Bar, BidAndAsk, Quote, Rate } from "@/lib/domain/prices/prices";
import type { DaySummary } from "../feed/feed";
import { DailySeries } from "./daily-series";
import { DayPath } from "./day-path";
import { Driver } from "./driver";
import { KeyedNoise } from "./keyed-noise";
import { CURRENCY_RECIPES, INSTRUMENT_RECIPES, type Recipe } from "./recipes";
import { dayOfTick, TICKS_PER_DAY } from "./ticks";

const DAILY_HISTORY_DAYS = 5 * 366;
const INTRADAY_HISTORY_DAYS = 30;
/** About 50 KB each: the whole catalogue's today, and some hundreds of days for charts. */
const DAY_PATHS_KEPT = 800;
const DAYS_A_BLOCK = 64;
/** About 20 KB each: more than a year of the whole catalogue. */
const BAR_BLOCKS_KEPT = 2_500;
const RATES_KEPT = 2_000;
/** About 500 bytes each: half a year of the whole catalogue. */
const DAY_PRICES_KEPT = 50_000;

/** One install's market through all of time, with its caches. It knows no clock. */
export class World {
  readonly firstDay: number;
  /** Before this tick there are only daily bars. */
  readonly firstIntradayTick: number;
  /** The one last asked for, by series name. */
  readonly summaries = new Map<string, DaySummary>();
  readonly quotes = new Map<string, Quote>();
  /** By pair and tick. */
  readonly rates = new LRUCache<string, Rate>({ max: RATES_KEPT });
  /** Of finished days, by series name and day. */
  readonly dayPrices = new LRUCache<string, BidAndAsk>({ max: DAY_PRICES_KEPT });
  private readonly barBlocks = new LRUCache<string, Bar[]>({ max: BAR_BLOCKS_KEPT });
  private readonly paths = new LRUCache<string, DayPath>({ max: DAY_PATHS_KEPT });
  private readonly drivers = new Map<string, Driver>();
  private readonly series = new Map<Recipe, DailySeries>();

  constructor(
    private readonly secret: Buffer,
    private readonly createdDay: number,
  ) {
    this.firstDay = createdDay - DAILY_HISTORY_DAYS;
    this.firstIntradayTick = (createdDay - INTRADAY_HISTORY_DAYS) * TICKS_PER_DAY;
  }

  instrument(ticker: string): DailySeries | null {
    return this.seriesOf(ticker, INSTRUMENT_RECIPES.get(ticker));
  }

  /** Each known ticker once, in the order given. A series' name is its ticker. */
  instruments(tickers: readonly string[]): DailySeries[] {
    return [...new Set(tickers)]
      .map((ticker) => this.instrument(ticker))
      .filter((series) => series !== null);
  }

  currency(code: string): DailySeries | null {
    return this.seriesOf(`currency ${code}`, CURRENCY_RECIPES.get(code));
  }

  path(series: DailySeries, day: number): DayPath {
    const key = `${series.name} ${day}`;
    let path = this.paths.get(key);
    if (!path) this.paths.set(key, (path = new DayPath(series, day)));
    return path;
  }

  /** Gives finished days' bars, each made once. They are kept in blocks, as charts read them in runs. */
  dayBars(series: DailySeries, make: (day: number) => Bar): (day: number) => Bar {
    let blockDay = NaN;
    let block: Bar[] = [];
    return (day) => {
      const first = DAYS_A_BLOCK * Math.floor(day / DAYS_A_BLOCK);
      if (first !== blockDay) {
        const key = `${series.name} ${(blockDay = first)}`;
        this.barBlocks.set(key, (block = this.barBlocks.get(key) ?? new Array<Bar>(DAYS_A_BLOCK)));
      }
      return (block[day - first] ??= make(day));
    };
  }

  /** The latest tick with a price, at or before the given one. Early days have only a close. */
  pricedTick(tick: number): number | null {
    if (tick >= this.firstIntradayTick) return tick;
    const close = dayOfTick(tick + 1) * TICKS_PER_DAY - 1;
    return dayOfTick(close) >= this.firstDay ? close : null;
  }

  /** The price at a tick that has one. */
  price(series: DailySeries, tick: number): number {
    const day = dayOfTick(tick);
    const tickOfDay = tick - day * TICKS_PER_DAY;
    if (tickOfDay === TICKS_PER_DAY - 1) return series.close(day);
    return this.path(series, day).price(tickOfDay);
  }

  private seriesOf(name: string, recipe: Recipe | undefined): DailySeries | null {
    if (!recipe) return null;
    let series = this.series.get(recipe);
    if (!series) {
      const noise = new KeyedNoise(this.secret, `series ${name}`);
      const sources = [...recipe.loads].map(([cause, weight]) => ({
        driver: this.driver(cause),
        weight,
      }));
      series = new DailySeries(name, recipe, noise, sources, this.createdDay);
      this.series.set(recipe, series);
    }
    return series;
  }

  private driver(name: string): Driver {
    let driver = this.drivers.get(name);
    if (!driver) this.drivers.set(name, (driver = new Driver(this.secret, name)));
    return driver;
  }
}
