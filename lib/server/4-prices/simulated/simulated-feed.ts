import { LRUCache } from "lru-cache";
import type {
  Bar,
  CorporateAction,
  PriceStep,
  Quote,
  RateLookup,
} from "@/lib/domain/prices/prices";
import { DAY_MS } from "@/lib/domain/time/time";
import { CATALOGUE, EXCHANGES } from "../catalogue/catalogue";
import type { BareBar, BarRequest, DaySummary, PromptFeed } from "../feed/feed";
import { priceAfter } from "./company-calendar";
import type { DailySeries } from "./daily-series";
import { ohlcText, priceText } from "./price-text";
import { simulatedBars, simulatedDayCloses } from "./simulated-bars";
import { simulatedRates } from "./simulated-rates";
import { simulatedSteps } from "./simulated-steps";
import { dayOfTick, DAYS_PER_YEAR, TICK_MS, tickAt, TICKS_PER_DAY } from "./ticks";
import { World } from "./world";

export { TICK_MS };

/** An install keeps the version that it was made with, because its past must never change. */
export const GENERATOR_VERSION = 1;

const INTERVALS = ["MINUTE_1", "MINUTE_5", "MINUTE_30", "HOUR", "DAY"] as const;

/** A server has one world; tests have more. */
const worlds = new LRUCache<string, World>({ max: 2 });

export function openSimulatedFeed(
  { secret, createdMs, version }: { secret: Buffer; createdMs: number; version: number },
  nowMs: number,
): PromptFeed {
  if (version !== GENERATOR_VERSION) {
    throw new RangeError(
      `This market was made by generator version ${version}, but this program has only version ${GENERATOR_VERSION}.`,
    );
  }
  const createdDay = dayOfTick(tickAt(createdMs));
  const key = `${createdDay} ${secret.toString("base64")}`;
  let world = worlds.get(key);
  if (!world) worlds.set(key, (world = new World(Buffer.from(secret), createdDay)));
  if (!Number.isFinite(nowMs) || tickAt(nowMs) < world.firstIntradayTick) {
    throw new RangeError("The clock shows a time before the simulated market has quotes.");
  }
  return new SimulatedFeed(world, nowMs);
}

class SimulatedFeed implements PromptFeed {
  readonly source = "SIMULATED";
  readonly nextQuoteMs: number;
  readonly period = "DAY";
  readonly intervals = INTERVALS;
  readonly dayOrderLifeMs = DAY_MS;
  readonly exchanges = EXCHANGES;
  readonly instruments = CATALOGUE;
  /** Truly private, so that logging or serializing a feed cannot show the secret. */
  readonly #world: World;
  private readonly nowTick: number;

  constructor(
    world: World,
    readonly nowMs: number,
  ) {
    this.#world = world;
    this.nowTick = tickAt(nowMs);
    this.nextQuoteMs = (this.nowTick + 1) * TICK_MS;
  }

  async quotes(tickers: readonly string[]): Promise<Map<string, Quote>> {
    const known = this.#world.instruments(tickers);
    return new Map(known.map((series) => [series.name, this.quote(series, this.nowTick)]));
  }

  async quoteAt(ticker: string, timeMs: number): Promise<Quote | null> {
    const series = this.#world.instrument(ticker);
    const tick = this.#world.pricedTick(Math.min(tickAt(timeMs), this.nowTick));
    return series && tick !== null ? this.quote(series, tick) : null;
  }

  async daySummaries(tickers: readonly string[]): Promise<Map<string, DaySummary>> {
    const known = this.#world.instruments(tickers);
    return new Map(known.map((series) => [series.name, this.summary(series)]));
  }

  async bars(ticker: string, request: BarRequest): Promise<Bar[]> {
    const series = this.#world.instrument(ticker);
    return series ? simulatedBars(this.#world, series, this.nowTick, request) : [];
  }

  async bareBars(ticker: string, request: BarRequest): Promise<BareBar[]> {
    const series = this.#world.instrument(ticker);
    if (!series || request.interval !== "DAY") return this.bars(ticker, request);
    return simulatedDayCloses(this.#world, series, this.nowTick, request);
  }

  isTradingDay(): boolean {
    return true;
  }

  async dayCloses(afterMs: number): Promise<number[]> {
    const firstDay = Math.max(Math.floor((afterMs + 1) / DAY_MS), this.#world.firstDay);
    const closes = [];
    for (let timeMs = (firstDay + 1) * DAY_MS - 1; timeMs <= this.nowMs; timeMs += DAY_MS) {
      closes.push(timeMs);
    }
    return closes;
  }

  barsPerYear(): number {
    return DAYS_PER_YEAR;
  }

  async rates(): Promise<RateLookup> {
    return simulatedRates(this.#world, this.nowTick);
  }

  async corporateActions(tickers: readonly string[], afterMs: number): Promise<CorporateAction[]> {
    const fromDay = Math.max(dayOfTick(tickAt(afterMs)), this.#world.firstDay) + 1;
    const actions = this.#world.instruments(tickers).flatMap((series) =>
      series.events(fromDay, dayOfTick(this.nowTick)).map(({ day, event }): CorporateAction => {
        const on = { ticker: series.name, timeMs: day * DAY_MS };
        if (event.kind === "DIVIDEND") return { ...on, ...event };
        return { ...on, ...event, previousClose: priceText(series.recipe, series.close(day - 1)) };
      }),
    );
    return actions.sort(
      (a, b) => a.timeMs - b.timeMs || Number(b.kind === "SPLIT") - Number(a.kind === "SPLIT"),
    );
  }

  priceSteps(tickers: readonly string[], afterMs: number): Promise<PriceStep[]> {
    const known = this.#world.instruments(tickers);
    return simulatedSteps(this.#world, known, tickAt(afterMs), this.nowTick);
  }

  private quote(series: DailySeries, tick: number): Quote {
    const known = this.#world.quotes.get(series.name);
    if (known?.timeMs === tick * TICK_MS) return known;

    const price = this.#world.price(series, tick);
    const quote = Object.freeze({
      ticker: series.name,
      bid: priceText(series.recipe, price, "bid"),
      ask: priceText(series.recipe, price, "ask"),
      last: priceText(series.recipe, price),
      timeMs: tick * TICK_MS,
      stale: false,
    });
    if (tick === this.nowTick) this.#world.quotes.set(series.name, quote);
    return quote;
  }

  private summary(series: DailySeries): DaySummary {
    const timeMs = this.nowTick * TICK_MS;
    const known = this.#world.summaries.get(series.name);
    if (known?.timeMs === timeMs) return known;

    const day = dayOfTick(this.nowTick);
    const path = this.#world.path(series, day);
    const range = path.range(0, this.nowTick - day * TICKS_PER_DAY + 1);
    const { open, high, low, close: last } = ohlcText(series.recipe, range);
    const { event } = path.outline;
    const close = series.close(day - 1);
    const restated = event?.kind === "SPLIT" ? priceAfter(event, close) : close;
    const previousClose = priceText(series.recipe, restated);
    const summary = Object.freeze({ last, open, high, low, previousClose, timeMs, stale: false });
    this.#world.summaries.set(series.name, summary);
    return summary;
  }
}
