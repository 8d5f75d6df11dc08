import { Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import { pricedFromMs } from "@/lib/domain/options/expiries";
import type { OptionModel, OptionPrice, OptionTerms } from "@/lib/domain/options/option-model";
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
import { dayNumber } from "@/lib/domain/research/holder-closes";
import { DAY_MS } from "@/lib/domain/time/time";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { bareBarsOf } from "../feed/bare-bars";
import type { Option } from "../feed/desks";
import type { BareBar, BarRequest, Feed, FeedInterval } from "../feed/feed";
import { OptionBar } from "./option-bar";

/** From the underlying's bid and ask, or from its one price. */
type Pricer = (timeMs: number, bid: DecimalText, ask?: DecimalText) => OptionPrice;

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
  private readonly bounds = new WeakMap<BidAndAsk, BidAndAsk>();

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
    // An old price is in today's shares, and its option has aged all the same.
    const pricedMs = stale ? atMs : timeMs;
    const price = this.pricerAt(atMs, stale);
    const sides = price(pricedMs, quote.bid, quote.ask);
    // From the share's last price, as a bar's close is.
    const { last } = quote.bid === quote.ask ? sides : price(pricedMs, quote.last);
    return { ...sides, last, timeMs, stale };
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

  async bars(request: BarRequest): Promise<Bar[]> {
    const { underlying } = this.instrument.option;
    const read = (span: BarRequest): Promise<Bar[]> => this.feed.bars(underlying, span);
    return this.fromBars(request, read, (startMs, { open, high, low, close }) => ({
      ...{ startMs, open, high, low, close },
      volume: "0",
    }));
  }

  /** Only closes, where that is all that the underlying's have. */
  async bareBars(request: BarRequest): Promise<BareBar[]> {
    const { underlying } = this.instrument.option;
    if (request.interval !== "DAY") return this.bars(request);
    const read = (span: BarRequest): Promise<BareBar[]> => bareBarsOf(this.feed, underlying, span);
    return this.fromBars(request, read, (startMs, prices, { high }) => {
      const { close } = prices;
      if (high === undefined) return { startMs, close };
      return { startMs, open: prices.open, high: prices.high, low: prices.low, close };
    });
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
    const bar = new OptionBar(step, (moment, atMs) =>
      this.pricerAt(step.timeMs)(atMs, under.bid[moment], under.ask[moment]),
    );
    const bounds = (): BidAndAsk | undefined =>
      under.within && this.boundsOf(under.within, step.timeMs);
    return {
      bid: bar.side("bid"),
      ask: bar.side("ask"),
      get within() {
        return bounds();
      },
    };
  }

  private async fromBars<Made>(
    { fromMs = -Infinity, toMs = Infinity, ...request }: BarRequest,
    read: (request: BarRequest) => Promise<BareBar[]>,
    make: (startMs: number, prices: Ohlc, underlying: BareBar) => Made,
  ): Promise<Made[]> {
    const lengthMs = (BAR_MINUTES[request.interval] * DAY_MS) / BAR_MINUTES.DAY;
    if (this.fromMs > this.feed.nowMs) return [];
    const span = {
      fromMs: Math.max(fromMs, Math.floor(this.fromMs / lengthMs) * lengthMs),
      toMs: Math.min(toMs, this.endMs),
    };
    const made: Made[] = [];
    await inSlices(await read({ ...request, ...span }), (bar) => {
      const { startMs } = bar;
      const timeMs = Math.min(startMs + lengthMs - 1, this.feed.nowMs);
      const price = this.pricerAt(timeMs);
      const prices = new OptionBar({ startMs, timeMs }, (moment, atMs) =>
        price(atMs, bar[moment] ?? bar.close),
      );
      made.push(make(startMs, prices.side("last"), bar));
    });
    return made;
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

  /** `sharesMs` tells which splits the prices have seen. */
  private pricerAt(sharesMs: number, stale = false): Pricer {
    const terms = this.termsAt(sharesMs);
    return (timeMs, bid, ask = bid) =>
      this.model.priceOf(terms, {
        timeMs,
        price: (Number(bid) + Number(ask)) / 2,
        halfSpread: (Number(ask) - Number(bid)) / 2,
        stale,
        ratePercent: this.ratePercentAt(timeMs),
      });
  }

  private termsAt(sharesMs: number): OptionTerms {
    const { type, expiryMs } = this.instrument.option;
    return { type, expiryMs, strike: this.strikeAt(sharesMs).toNumber() };
  }

  /** `shares` holds the underlying's prices of the day of `timeMs`. */
  private boundsOf(shares: BidAndAsk, timeMs: number): BidAndAsk {
    const known = this.bounds.get(shares);
    if (known) return known;
    const { low, high } = this.model.boundsOn(this.termsAt(timeMs), {
      day: dayNumber(timeMs),
      low: Number(shares.bid.low),
      high: Number(shares.ask.high),
      ratePercent: this.ratePercentAt(timeMs),
    });
    const side = { open: low, high, low, close: high };
    const bounds = { bid: side, ask: side };
    this.bounds.set(shares, bounds);
    return bounds;
  }
}
