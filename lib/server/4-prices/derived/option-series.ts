import { Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import { pricedFromMs } from "@/lib/domain/options/expiries";
import type { OptionModel, OptionPrice } from "@/lib/domain/options/option-model";
import { payoffOf, restatesOptions, strikeAfter } from "@/lib/domain/options/strikes";
import type {
  Bar,
  BidAndAsk,
  CorporateAction,
  Dividend,
  Ohlc,
  PriceStep,
  Quote,
  SeriesEnd,
  Split,
  StepPrices,
} from "@/lib/domain/prices/prices";
import { DAY_MS } from "@/lib/domain/time/time";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import type { Option } from "../feed/desks";
import type { BarRequest, Feed, FeedInterval } from "../feed/feed";

const BAR_MINUTES: Record<FeedInterval, number> = {
  MINUTE_1: 1,
  MINUTE_5: 5,
  MINUTE_30: 30,
  HOUR: 60,
  DAY: 1440,
};

export function restatementsOf({ past }: OptionModel, month: number): (Split | Dividend)[] {
  return past.actions.filter(restatesOptions).filter(({ timeMs }) => timeMs >= pricedFromMs(month));
}

/** The prices of one contract, each worked out from its underlying's at the same moment. */
export class OptionSeries {
  /** Infinity for a generation that has not come. */
  readonly fromMs: number;
  private readonly restatements: readonly (Split | Dividend)[];
  /** The underlying's, if that came first. */
  private readonly delisting: SeriesEnd | undefined;
  readonly endMs: number;

  constructor(
    private readonly feed: Feed,
    private readonly instrument: Option,
    private readonly model: OptionModel,
    private readonly ratePercentAt: (timeMs: number) => number,
  ) {
    const { month, generation, expiryMs } = instrument.option;
    this.delisting = model.past.actions
      .filter((action) => action.kind === "SERIES_END")
      .find(({ timeMs }) => timeMs <= expiryMs);
    this.endMs = this.delisting?.timeMs ?? expiryMs;
    const all = restatementsOf(model, month).filter(({ timeMs }) => timeMs <= this.endMs);
    this.fromMs =
      generation === 0 ? pricedFromMs(month) : (all[generation - 1]?.timeMs ?? Infinity);
    this.restatements = all.slice(generation);
  }

  strikeAt(atMs: number): Decimal {
    return this.restatements
      .filter(({ timeMs }) => timeMs <= atMs)
      .reduce(strikeAfter, new Decimal(this.instrument.option.listedStrike));
  }

  async priceAt(atMs: number): Promise<(OptionPrice & Pick<Quote, "timeMs" | "stale">) | null> {
    if (atMs < this.fromMs || atMs >= this.endMs) return null;
    const quote = await this.feed.quoteAt(this.instrument.option.underlying, atMs);
    if (!quote) return null;
    const { timeMs, stale } = quote;
    const price = (Number(quote.bid) + Number(quote.ask)) / 2;
    // An old price is in today's shares, and its option has aged all the same.
    const pricedMs = stale ? atMs : timeMs;
    return { ...this.priceOf(price, pricedMs, atMs, stale), timeMs, stale };
  }

  async quoteAt(atMs: number): Promise<Quote | null> {
    const ticker = this.instrument.id;
    const end = atMs >= this.endMs ? await this.end() : null;
    if (end) {
      const { lastPrice: last, timeMs } = end;
      return { ticker, bid: last, ask: last, last, timeMs, stale: true };
    }
    const price = await this.priceAt(atMs);
    if (!price) return null;
    const { bid, ask, last, timeMs, stale } = price;
    return { ticker, bid, ask, last, timeMs, stale };
  }

  async bars({ fromMs = -Infinity, toMs = Infinity, ...request }: BarRequest): Promise<Bar[]> {
    const lengthMs = (BAR_MINUTES[request.interval] * DAY_MS) / BAR_MINUTES.DAY;
    if (this.fromMs > this.feed.nowMs) return [];
    const span = {
      fromMs: Math.max(fromMs, Math.floor(this.fromMs / lengthMs) * lengthMs),
      toMs: Math.min(toMs, this.endMs),
    };
    const bars: Bar[] = [];
    const { underlying } = this.instrument.option;
    await inSlices(await this.feed.bars(underlying, { ...request, ...span }), (bar) => {
      const { startMs } = bar;
      const timeMs = Math.min(startMs + lengthMs - 1, this.feed.nowMs);
      const { last } = this.pricesOver({ startMs, timeMs }, (moment) => Number(bar[moment]));
      bars.push({ startMs, ...last, volume: "0" });
    });
    return bars;
  }

  async actions(afterMs: number): Promise<CorporateAction[]> {
    const actions: CorporateAction[] = [];
    for (const action of this.restatements) {
      if (action.kind !== "SPLIT" || action.timeMs <= afterMs) continue;
      const previousClose = (await this.quoteAt(action.timeMs - 1))?.last ?? "0";
      actions.push({ ...action, ticker: this.instrument.id, previousClose });
    }
    const end = this.endMs > afterMs && this.endMs <= this.feed.nowMs ? await this.end() : null;
    return end ? [...actions, end] : actions;
  }

  /** None in a bar that ends with the expiry, whose fills would bear the same time as that. */
  pricesIn(step: PriceStep): StepPrices | undefined {
    const under = step.prices.get(this.instrument.option.underlying);
    if (!under || step.timeMs < this.fromMs || step.timeMs >= this.endMs) return undefined;
    let known: StepPrices | undefined;
    const prices = (): StepPrices =>
      (known ??= this.pricesOver(
        step,
        (at) => (Number(under.bid[at]) + Number(under.ask[at])) / 2,
      ));
    // Most steps are never looked at by a book that holds it.
    return {
      get bid() {
        return prices().bid;
      },
      get ask() {
        return prices().ask;
      },
      get last() {
        return prices().last;
      },
    };
  }

  private async end(): Promise<SeriesEnd | null> {
    const { id: ticker, option } = this.instrument;
    const { endMs: timeMs } = this;
    const underlyingPrice =
      this.delisting?.lastPrice ?? (await this.feed.quoteAt(option.underlying, timeMs))?.last;
    if (!underlyingPrice || timeMs < this.fromMs) return null;
    const lastPrice = payoffOf(option.type, this.strikeAt(timeMs), underlyingPrice).toString();
    return { kind: "SERIES_END", ticker, timeMs, lastPrice, reason: "EXPIRY", underlyingPrice };
  }

  /** `sharesMs` tells which splits the price has seen. */
  private priceOf(price: number, timeMs: number, sharesMs: number, stale = false): OptionPrice {
    const { type, expiryMs } = this.instrument.option;
    const strike = this.strikeAt(sharesMs).toNumber();
    const ratePercent = this.ratePercentAt(timeMs);
    return this.model.priceOf({ type, strike, expiryMs }, { timeMs, price, stale, ratePercent });
  }

  /** A bar does not tell when its high and low came, so they are put in its middle. */
  private pricesOver(
    { startMs, timeMs }: Pick<PriceStep, "startMs" | "timeMs">,
    priceAt: (moment: keyof Ohlc) => number,
  ): BidAndAsk & { last: Ohlc } {
    const at = (moment: keyof Ohlc, atMs: number): OptionPrice =>
      this.priceOf(priceAt(moment), atMs, timeMs);
    const close = at("close", timeMs);
    const middleMs = Math.floor((startMs + timeMs) / 2);
    const others =
      startMs === timeMs ? [] : [at("open", startMs), at("high", middleMs), at("low", middleMs)];
    const side = (name: "bid" | "ask" | "last"): Ohlc => {
      const all: DecimalText[] = [...others, close].map((price) => price[name]);
      const [open = close[name]] = all;
      const [low = open, ...higher] = all.sort((a, b) => Number(a) - Number(b));
      return { open, high: higher.at(-1) ?? low, low, close: close[name] };
    };
    return { bid: side("bid"), ask: side("ask"), last: side("last") };
  }
}
