import type { EconomyMonth } from "@/lib/domain/economy/facts";
import { majorUnitOf, type Currency } from "@/lib/domain/money/currency";
import type { Instrument } from "@/lib/domain/prices/instrument";
import type {
  Bar,
  CorporateAction,
  Ohlc,
  PriceStep,
  Quote,
  RateLookup,
} from "@/lib/domain/prices/prices";
import { NO_PAST, type PricePast } from "@/lib/domain/research/holder-closes";
import { DAY_MS, startOfDay, type Day } from "@/lib/domain/time/time";
import { marketOfCurrency } from "../catalogue/market-of-currency";
import { benchmarkOf, isTotalReturnIndex } from "../feed/benchmark";
import type { BarRequest, DaySummary, PromptFeed } from "../feed/feed";
import { HISTORY_DAYS, type Disguise, type Mask } from "./disguise";
import { scaleFloat, scalePrice, scaleRate, scaleVolume } from "./scale";

export interface Blindfold extends Disguise {
  dayShift: number;
  /** The game's first day, as it shows it. */
  startDate: Day;
  /** The names may be the real ones. Tickers, days and prices stay as the ledger has them. */
  ended: boolean;
}

function disguisedInstrument(real: Instrument, mask: Mask, ended: boolean): Instrument {
  const realName =
    real.id === mask.ticker || real.name === real.id ? real.name : `${real.name} (${real.id})`;
  return {
    id: mask.ticker,
    name: ended ? realName : mask.name,
    kind: real.kind,
    currency: real.currency,
    marketId: marketOfCurrency(real.currency),
    exchangeId: null,
    industryId: null,
    indexIds: [],
    ...(real.broadFund && { broadFund: true }),
    ...(real.fund && { fund: { holds: real.fund.holds, feePercent: real.fund.feePercent } }),
  };
}

function scaleOhlc({ open, high, low, close }: Ohlc, { priceFactor }: Mask): Ohlc {
  return {
    open: scalePrice(open, priceFactor),
    high: scalePrice(high, priceFactor),
    low: scalePrice(low, priceFactor),
    close: scalePrice(close, priceFactor),
  };
}

/**
 * A replay under other names, days and prices. Every answer is built field by field, never spread
 * from the real one, so that a field added to the replay cannot pass through undisguised.
 */
export class BlindFeed implements PromptFeed {
  readonly source = "REPLAY";
  readonly nowMs: number;
  readonly nextQuoteMs = null;
  readonly period: PromptFeed["period"];
  readonly intervals: PromptFeed["intervals"];
  readonly dayOrderLifeMs: number | null;
  readonly exchanges = [];
  readonly instruments: ReadonlyMap<string, Instrument>;
  readonly months?: () => readonly EconomyMonth[];
  /** Truly private, so that logging or serializing a feed shows no secret. */
  readonly #real: PromptFeed;
  readonly #shiftMs: number;
  readonly #historyFromMs: number;
  readonly #rateFactors: Disguise["rateFactors"];
  readonly #byTicker = new Map<string, Mask>();
  readonly #byRealTicker = new Map<string, Mask>();

  constructor(real: PromptFeed, { masks, rateFactors, dayShift, startDate, ended }: Blindfold) {
    this.#real = real;
    this.#shiftMs = dayShift * DAY_MS;
    this.#historyFromMs = startOfDay(startDate) - HISTORY_DAYS * DAY_MS;
    this.#rateFactors = rateFactors;
    this.nowMs = real.nowMs + this.#shiftMs;
    this.period = real.period;
    this.intervals = real.intervals;
    this.dayOrderLifeMs = real.dayOrderLifeMs;
    const instruments = new Map<string, Instrument>();
    for (const mask of masks) {
      const instrument = real.instruments.get(mask.realTicker);
      if (!instrument) continue;
      instruments.set(mask.ticker, disguisedInstrument(instrument, mask, ended));
      this.#byTicker.set(mask.ticker, mask);
      this.#byRealTicker.set(mask.realTicker, mask);
    }
    this.instruments = instruments;
    let months: readonly EconomyMonth[] | undefined;
    if (real.months) this.months = () => (months ??= this.#months());
  }

  benchmark(currency: Currency | null): Instrument | undefined {
    const listed = [...this.#real.instruments].filter(([id]) => this.#byRealTicker.has(id));
    const real =
      this.#real.benchmark?.(currency) ?? benchmarkOf({ instruments: new Map(listed) }, currency);
    return real && this.instruments.get(this.#maskOf(real.id).ticker);
  }

  isTotalReturnIndex(ticker: string): boolean {
    return this.#realTickers([ticker]).some(
      (real) => this.#real.isTotalReturnIndex?.(real) ?? isTotalReturnIndex(real),
    );
  }

  barsPerYear(afterMs: number): number {
    return this.#real.barsPerYear(this.#realBound(afterMs));
  }

  isHalted(ticker: string): boolean {
    return this.#realTickers([ticker]).some((real) => this.#real.isHalted?.(real));
  }

  hasEnded(ticker: string): boolean {
    return this.#realTickers([ticker]).some((real) => this.#real.hasEnded?.(real));
  }

  async quotes(tickers: readonly string[]): Promise<Map<string, Quote>> {
    const real = await this.#real.quotes(this.#realTickers(tickers));
    return this.#disguiseEach(real, (quote, mask) => this.#quote(quote, mask));
  }

  async quoteAt(ticker: string, timeMs: number): Promise<Quote | null> {
    const mask = this.#byTicker.get(ticker);
    if (!mask || timeMs < this.#historyFromMs) return null;
    const real = await this.#real.quoteAt(mask.realTicker, timeMs - this.#shiftMs);
    return real && this.#quote(real, mask);
  }

  async daySummaries(tickers: readonly string[]): Promise<Map<string, DaySummary>> {
    const real = await this.#real.daySummaries(this.#realTickers(tickers));
    return this.#disguiseEach(real, (day, { priceFactor }) => ({
      last: scalePrice(day.last, priceFactor),
      open: scalePrice(day.open, priceFactor),
      high: scalePrice(day.high, priceFactor),
      low: scalePrice(day.low, priceFactor),
      previousClose: day.previousClose && scalePrice(day.previousClose, priceFactor),
      timeMs: day.timeMs + this.#shiftMs,
      stale: day.stale,
    }));
  }

  async bars(ticker: string, request: BarRequest): Promise<Bar[]> {
    const mask = this.#byTicker.get(ticker);
    if (!mask) return [];
    return (await this.#real.bars(mask.realTicker, this.#realRequest(request))).map((bar) => ({
      startMs: bar.startMs + this.#shiftMs,
      ...scaleOhlc(bar, mask),
      volume: scaleVolume(bar.volume, mask.volumeFactor),
    }));
  }

  /** From the prices that players see, so that a figure tells no more than the chart. */
  async pricePast(ticker: string, request: BarRequest & { fromMs: number }): Promise<PricePast> {
    const mask = this.#byTicker.get(ticker);
    const real =
      mask && (await this.#real.pricePast?.(mask.realTicker, this.#realRequest(request)));
    if (!real) return NO_PAST;
    const factor = Number(mask.priceFactor);
    return {
      days: real.days.map((day) => day + this.#shiftMs / DAY_MS),
      prices: real.prices.map((price) => scaleFloat(price, factor)),
      actions: await this.corporateActions([ticker], request.fromMs),
    };
  }

  async dayCloses(afterMs: number): Promise<number[]> {
    const real = await this.#real.dayCloses(this.#realBound(afterMs));
    return real.map((timeMs) => timeMs + this.#shiftMs);
  }

  isTradingDay(dayMs: number): boolean {
    return this.#real.isTradingDay(dayMs - this.#shiftMs);
  }

  tradingDayBy(dayMs: number): number {
    const realMs = dayMs - this.#shiftMs;
    return (this.#real.tradingDayBy?.(realMs) ?? realMs) + this.#shiftMs;
  }

  /** Only among the game's own currencies: the last rate of one that the euro replaced is a date. */
  async rates(currencies: readonly string[]): Promise<RateLookup> {
    const realRate = await this.#real.rates(currencies);
    return (from, to, atMs) => {
      const real = realRate(from, to, atMs - this.#shiftMs);
      if (!real) return null;
      const timeMs = real.timeMs + this.#shiftMs;
      const [source, target] = [majorUnitOf(from).code, majorUnitOf(to).code];
      if (source === target) return { rate: real.rate, timeMs };
      const [fromFactor, toFactor] = [this.#rateFactors[source], this.#rateFactors[target]];
      const rate = fromFactor && toFactor && scaleRate(real.rate, fromFactor, toFactor);
      return rate ? { rate, timeMs, stale: real.stale } : null;
    };
  }

  async corporateActions(tickers: readonly string[], afterMs: number): Promise<CorporateAction[]> {
    const realTickers = this.#realTickers(tickers);
    const real = await this.#real.corporateActions(realTickers, this.#realBound(afterMs));
    return real.map((action) => this.#action(action));
  }

  async priceSteps(tickers: readonly string[], afterMs: number): Promise<PriceStep[]> {
    const real = await this.#real.priceSteps(this.#realTickers(tickers), this.#realBound(afterMs));
    return real.map(({ kind, startMs, timeMs, closesDay, prices }) => ({
      kind,
      startMs: startMs + this.#shiftMs,
      timeMs: timeMs + this.#shiftMs,
      closesDay,
      prices: this.#disguiseEach(prices, ({ bid, ask }, mask) => {
        const scaled = scaleOhlc(bid, mask);
        return { bid: scaled, ask: ask === bid ? scaled : scaleOhlc(ask, mask) };
      }),
    }));
  }

  /** In the caller's order, which the replay keeps, so that no answer is sorted by real tickers. */
  #realTickers(tickers: readonly string[]): string[] {
    return tickers.flatMap((ticker) => this.#byTicker.get(ticker)?.realTicker ?? []);
  }

  #realRequest({ fromMs = -Infinity, toMs = Infinity, ...rest }: BarRequest): Required<BarRequest> {
    return { ...rest, fromMs: this.#realBound(fromMs), toMs: toMs - this.#shiftMs };
  }

  /** The real time for a lower bound, which goes back no further than the history shown. */
  #realBound(timeMs: number): number {
    return Math.max(timeMs, this.#historyFromMs) - this.#shiftMs;
  }

  #maskOf(realTicker: string): Mask {
    const mask = this.#byRealTicker.get(realTicker);
    if (!mask) throw new Error("The replay answered about an instrument that was not asked for");
    return mask;
  }

  #disguiseEach<Value>(
    real: ReadonlyMap<string, Value>,
    disguise: (value: Value, mask: Mask) => Value,
  ): Map<string, Value> {
    return new Map(
      [...real].map(([realTicker, value]) => {
        const mask = this.#maskOf(realTicker);
        return [mask.ticker, disguise(value, mask)];
      }),
    );
  }

  /** The replay has already set the price index to 100 at the game's start. */
  #months(): EconomyMonth[] {
    return (this.#real.months?.() ?? [])
      .filter(({ timeMs }) => timeMs + this.#shiftMs >= this.#historyFromMs)
      .map((month) => ({
        timeMs: month.timeMs + this.#shiftMs,
        recession: month.recession,
        growthPercent: month.growthPercent,
        inflationPercent: month.inflationPercent,
        priceIndex: month.priceIndex,
        shortRatePercent: month.shortRatePercent,
        tenYearYieldPercent: month.tenYearYieldPercent,
      }));
  }

  #quote({ bid, ask, last, timeMs, stale }: Quote, { ticker, priceFactor }: Mask): Quote {
    return {
      ticker,
      bid: scalePrice(bid, priceFactor),
      ask: scalePrice(ask, priceFactor),
      last: scalePrice(last, priceFactor),
      timeMs: timeMs + this.#shiftMs,
      stale,
    };
  }

  #action(real: CorporateAction): CorporateAction {
    const { ticker, priceFactor } = this.#maskOf(real.ticker);
    const on = { ticker, timeMs: real.timeMs + this.#shiftMs };
    switch (real.kind) {
      case "SPLIT": {
        const { kind, newShares, oldShares } = real;
        const previousClose = scalePrice(real.previousClose, priceFactor);
        return { ...on, kind, newShares, oldShares, previousClose };
      }
      case "DIVIDEND": {
        const { kind, large } = real;
        return { ...on, kind, perShare: scalePrice(real.perShare, priceFactor), large };
      }
      case "SERIES_END":
        return { ...on, kind: real.kind, lastPrice: scalePrice(real.lastPrice, priceFactor) };
    }
  }
}
