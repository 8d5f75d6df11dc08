import type { EconomyMonth } from "@/lib/domain/economy/facts";
import { inOrderOfEffect } from "@/lib/domain/ledger/history";
import { barsPerYear, type BarPeriod } from "@/lib/domain/prices/bar-period";
import { isTradable, type Exchange, type Instrument } from "@/lib/domain/prices/instrument";
import type {
  Bar,
  CorporateAction,
  Ohlc,
  PriceStep,
  Quote,
  RateLookup,
} from "@/lib/domain/prices/prices";
import { closeAfter } from "@/lib/domain/prices/restate";
import { dayNumber, NO_PAST, type PricePast } from "@/lib/domain/research/holder-closes";
import { DAY_MS, endOfDay, type Day } from "@/lib/domain/time/time";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import type { Economy } from "../feed/economy";
import type { BarRequest, DaySummary, PromptFeed } from "../feed/feed";
import { between, countUntil, type Timed } from "./day-search";
import { haltsOf, type Halts } from "./halts";
import { replayEconomy } from "./replay-economy";
import { listingAt } from "./replay-listing";
import { replayRates } from "./replay-rates";
import type { DatasetRevision } from "./revision-cache";
import { barsBetween, lastBarUntil, latestBarsOf, type StoredBar } from "./stored-bars";
import { closesBetween } from "./stored-closes";
import { storedEconomyOf, type StoredEconomy } from "./stored-economy";
import { carryPrice, storedInstrumentsOf, type StoredInstrument } from "./stored-instruments";
import { tradingCloses } from "./trading-calendar";

/** A dataset as it stood at the close of `day`. */
export async function openReplayFeed(
  dataset: DatasetRevision,
  day: Day,
  period: BarPeriod = "DAY",
): Promise<PromptFeed> {
  const [stored, closes, halts, economy] = await Promise.all([
    storedInstrumentsOf(dataset),
    tradingCloses(dataset),
    haltsOf(dataset),
    storedEconomyOf(dataset),
  ]);
  return new ReplayFeed(
    { id: dataset.id, revision: dataset.revision },
    day,
    period,
    stored,
    closes,
    halts,
    economy,
  );
}

function startOf({ timeMs }: Timed): number {
  return timeMs + 1 - DAY_MS;
}

class ReplayFeed implements PromptFeed {
  readonly source = "REPLAY";
  readonly nowMs: number;
  readonly nextQuoteMs = null;
  readonly intervals = ["DAY"] as const;
  readonly dayOrderLifeMs = null;
  readonly exchanges: readonly Exchange[];
  readonly instruments: ReadonlyMap<string, Instrument>;
  readonly economy?: Economy;
  readonly months?: () => readonly EconomyMonth[];
  /** Truly private, so that logging or serializing a feed cannot show the future. */
  readonly #stored: ReadonlyMap<string, StoredInstrument>;
  readonly #closes: readonly Timed[];
  readonly #halts: Halts;
  readonly #quotes = new Map<string, Quote>();
  readonly #summaries = new Map<string, DaySummary>();

  constructor(
    private readonly dataset: DatasetRevision,
    private readonly day: Day,
    readonly period: BarPeriod,
    stored: ReadonlyMap<string, StoredInstrument>,
    closes: readonly Timed[],
    halts: Halts,
    economy: StoredEconomy | undefined,
  ) {
    this.nowMs = endOfDay(day);
    this.#stored = stored;
    this.#closes = closes;
    this.#halts = halts;
    const listing = listingAt(stored, this.nowMs);
    this.instruments = listing.instruments;
    this.exchanges = listing.exchanges;
    if (!economy) return;
    this.economy = replayEconomy(this, dataset, economy, stored);
    let months: readonly EconomyMonth[] | undefined;
    this.months = () => (months ??= between(economy.months, -Infinity, this.nowMs));
  }

  barsPerYear(afterMs: number): number {
    const count = countUntil(this.#closes, this.nowMs) - countUntil(this.#closes, afterMs);
    return barsPerYear(this.period, count, this.nowMs - afterMs);
  }

  isHalted(ticker: string): boolean {
    return this.wasHalted(ticker, this.nowMs);
  }

  hasEnded(ticker: string): boolean {
    const instrument = this.#stored.get(ticker);
    const end = instrument && this.#closes[countUntil(this.#closes, instrument.lastMs)];
    return end !== undefined && end.timeMs <= this.nowMs;
  }

  quotes(tickers: readonly string[]): Promise<Map<string, Quote>> {
    return this.fromLatestBars(tickers, this.#quotes, (instrument, bar) =>
      this.quoteOf(instrument, bar, this.nowMs),
    );
  }

  async quoteAt(ticker: string, timeMs: number): Promise<Quote | null> {
    if (timeMs >= this.nowMs) return (await this.quotes([ticker])).get(ticker) ?? null;
    const [instrument] = this.listed([ticker]);
    const bar = instrument && (await lastBarUntil(this.dataset, instrument, timeMs));
    return instrument && bar ? this.quoteOf(instrument, bar, timeMs) : null;
  }

  daySummaries(tickers: readonly string[]): Promise<Map<string, DaySummary>> {
    return this.fromLatestBars(tickers, this.#summaries, (instrument, bar, previous) => {
      const { last, timeMs, stale } = this.quoteOf(instrument, bar, this.nowMs);
      const carried = (price: keyof Ohlc): string =>
        carryPrice(bar[price], instrument.splits, bar.timeMs, this.nowMs);
      return {
        last,
        open: carried("open"),
        high: carried("high"),
        low: carried("low"),
        previousClose: previous ? this.closeBefore(instrument, previous, bar) : null,
        timeMs,
        stale,
      };
    });
  }

  async bars(ticker: string, request: BarRequest): Promise<Bar[]> {
    const { interval, fromMs = -Infinity, toMs = Infinity, limit } = request;
    const [instrument] = this.listed([ticker]);
    if (interval !== "DAY" || !instrument) return [];
    // The bounds are on a bar's beginning, and stored bars are stamped with their end.
    const span = { afterMs: fromMs + DAY_MS - 2, untilMs: Math.min(toMs + DAY_MS - 1, this.nowMs) };
    return (await barsBetween(this.dataset, instrument, { ...span, limit })).map((bar) => {
      const { open, high, low, close, volume } = bar;
      return { startMs: startOf(bar), open, high, low, close, volume };
    });
  }

  async pricePast(
    ticker: string,
    { fromMs, toMs = Infinity }: BarRequest & { fromMs: number },
  ): Promise<PricePast> {
    if (!this.instruments.has(ticker)) return NO_PAST;
    const [fromDay, toDay] = [Math.ceil(fromMs / DAY_MS), dayNumber(Math.min(toMs, this.nowMs))];
    const { days, prices } = await closesBetween(this.dataset, ticker, fromDay, toDay);
    return { days, prices, actions: await this.corporateActions([ticker], fromMs) };
  }

  async dayCloses(afterMs: number): Promise<number[]> {
    return between(this.#closes, afterMs, this.nowMs).map(({ timeMs }) => timeMs);
  }

  isTradingDay(dayMs: number): boolean {
    return between(this.#closes, dayMs, Math.min(dayMs + DAY_MS - 1, this.nowMs)).length > 0;
  }

  tradingDayBy(dayMs: number): number {
    const count = countUntil(this.#closes, dayMs + DAY_MS - 1);
    const last = this.#closes[count - 1];
    // The end of the dataset, or a long gap in it, is no holiday, and nobody could know of it.
    const isHoliday = last && count < this.#closes.length && dayMs - last.timeMs < 2 * DAY_MS;
    return isHoliday ? startOf(last) : dayMs;
  }

  rates(currencies: readonly string[]): Promise<RateLookup> {
    return replayRates(this.dataset, currencies, this.nowMs, this.period);
  }

  async corporateActions(tickers: readonly string[], afterMs: number): Promise<CorporateAction[]> {
    return this.listed(tickers)
      .flatMap((instrument) => [
        ...between(instrument.actions, afterMs, this.nowMs),
        ...between(this.seriesEnd(instrument), afterMs, this.nowMs),
      ])
      .sort(inOrderOfEffect);
  }

  async priceSteps(tickers: readonly string[], afterMs: number): Promise<PriceStep[]> {
    const steps = between(this.#closes, afterMs, this.nowMs).map((close) => ({
      kind: "BAR" as const,
      startMs: startOf(close),
      timeMs: close.timeMs,
      closesDay: true,
      prices: new Map<string, { bid: Ohlc; ask: Ohlc }>(),
    }));
    if (steps.length === 0) return steps;
    const stepAt = new Map(steps.map((step) => [step.timeMs, step]));
    for (const instrument of this.listed(tickers)) {
      const bars = await barsBetween(this.dataset, instrument, { afterMs, untilMs: this.nowMs });
      await inSlices(bars, ({ timeMs, open, high, low, close }) => {
        if (this.wasHalted(instrument.ticker, timeMs)) return;
        const prices = { open, high, low, close };
        stepAt.get(timeMs)?.prices.set(instrument.ticker, { bid: prices, ask: prices });
      });
    }
    return steps;
  }

  private wasHalted(ticker: string, closeMs: number): boolean {
    return this.#halts.get(ticker)?.has(closeMs) ?? false;
  }

  private quoteOf({ ticker, splits }: StoredInstrument, bar: StoredBar, atMs: number): Quote {
    const { timeMs } = bar;
    const last = carryPrice(bar.close, splits, timeMs, atMs);
    const stale = atMs - timeMs >= DAY_MS || this.wasHalted(ticker, timeMs);
    return { ticker, bid: last, ask: last, last, timeMs, stale };
  }

  /** What the change of `bar` is measured from, in today's shares. */
  private closeBefore(instrument: StoredInstrument, previous: StoredBar, bar: StoredBar): string {
    const actions = between(instrument.actions, previous.timeMs, bar.timeMs);
    const close = closeAfter(previous.close, actions);
    return carryPrice(close, instrument.splits, bar.timeMs, this.nowMs);
  }

  private listed(tickers: readonly string[]): StoredInstrument[] {
    return [...new Set(tickers)]
      .filter((ticker) => this.instruments.has(ticker))
      .flatMap((ticker) => this.#stored.get(ticker) ?? []);
  }

  private async fromLatestBars<Answer>(
    tickers: readonly string[],
    known: Map<string, Answer>,
    answer: (instrument: StoredInstrument, bar: StoredBar, previous?: StoredBar) => Answer,
  ): Promise<Map<string, Answer>> {
    const lacking = tickers.filter((ticker) => !known.has(ticker));
    if (lacking.length > 0) {
      const latest = await latestBarsOf(this.dataset, this.day);
      for (const instrument of this.listed(lacking)) {
        const [bar, previous] = latest.get(instrument.ticker)?.toReversed() ?? [];
        if (bar) known.set(instrument.ticker, answer(instrument, bar, previous));
      }
    }
    const answers = new Map<string, Answer>();
    for (const ticker of tickers) {
      const found = known.get(ticker);
      if (found) answers.set(ticker, found);
    }
    return answers;
  }

  /** A series ends on the first trading day without it, so its last day gives nothing away. */
  private seriesEnd({
    ticker,
    kind,
    lastMs,
    lastClose,
    splits,
    facts,
  }: StoredInstrument): CorporateAction[] {
    const end = this.#closes[countUntil(this.#closes, lastMs)];
    if (!end || !isTradable({ kind })) return [];
    const lastPrice = carryPrice(lastClose, splits, lastMs, end.timeMs);
    const reason = facts?.kind === "COMPANY" ? facts.end?.reason : undefined;
    return [
      { kind: "SERIES_END", ticker, timeMs: end.timeMs, lastPrice, ...(reason && { reason }) },
    ];
  }
}
