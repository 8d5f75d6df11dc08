import { inOrderOfEffect } from "@/lib/domain/ledger/history";
import { BARS_PER_YEAR } from "@/lib/domain/prices/bar-period";
import type { Instrument } from "@/lib/domain/prices/instrument";
import type {
  Bar,
  CorporateAction,
  PriceStep,
  Quote,
  RateLookup,
} from "@/lib/domain/prices/prices";
import { closeAfter } from "@/lib/domain/prices/restate";
import { closesOf, dayNumber, NO_PAST, type PricePast } from "@/lib/domain/research/holder-closes";
import { DAY_MS, dayOf, HOUR_MS, MINUTE_MS, SECOND_MS, startOfDay } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { enforceRateLimit, type RateLimit } from "@/lib/server/1-runtime/limits/rate-limit";
import { CATALOGUE, EXCHANGES } from "../catalogue/catalogue";
import { MOST_ON_A_SCREEN, type BarRequest, type DaySummary, type Feed } from "../feed/feed";
import { historyOf, storedDays, storedSplits } from "./live-history";
import { listingOf, TICKER_SPELLING } from "./live-listing";
import { lastLoggedPrice, loggedActions, loggedSteps } from "./live-log";
import { liveRates } from "./live-rates";
import type { LiveState } from "./live-state";
import {
  dropLiveSnapshot,
  liveSnapshot,
  markWanted,
  type LiveSnapshot,
  type LiveTicker,
} from "./live-tickers";
import { LATEST_REPORT_MS } from "./new-actions";
import { fetchOnDemand } from "./on-demand";
import { pollTicker } from "./poll-ticker";
import { isOpen } from "./trading-hours";

/** Longer than any run of holidays. */
const OLDEST_FRESH_PRICE_MS = 10 * DAY_MS;
const LOOK_AGAIN_MS = 2 * SECOND_MS;
/** Each costs the provider a request from the budget that all games share. */
const NEW_TICKERS: RateLimit = {
  name: "new tickers in",
  max: 30,
  windowMs: MINUTE_MS,
  refusal: "limit.new.tickers",
};

export async function openLiveFeed(nowMs: number, gameId: string): Promise<Feed> {
  return new LiveFeed(nowMs, await liveSnapshot(), gameId);
}

/** One that is being polled, or that is failing, is served as it stands. */
function needsFetch(known: LiveTicker | undefined, nowMs: number): boolean {
  if (!known?.state) return !known?.failure || known.nextPollMs <= nowMs;
  return known.failure === null && known.state.freshUntilMs < nowMs && known.nextPollMs <= nowMs;
}

async function hasAnswer(ticker: string): Promise<boolean> {
  dropLiveSnapshot();
  const known = (await liveSnapshot()).tickers.get(ticker);
  return Boolean(known?.state ?? known?.failure);
}

class LiveFeed implements Feed {
  readonly source = "LIVE";
  readonly period = "DAY";
  readonly intervals = ["MINUTE_1", "MINUTE_5", "MINUTE_30", "HOUR", "DAY"] as const;
  readonly dayOrderLifeMs = null;
  readonly maxHistories = 30;
  readonly forgetsQuotes = true;
  readonly exchanges = EXCHANGES;
  readonly latestReportMs = LATEST_REPORT_MS;
  readonly nextQuoteMs: number;
  readonly knownUntilMs: number;
  readonly pastKey: string;
  instruments: ReadonlyMap<string, Instrument>;
  /** May move on as tickers are fetched, while `opened` stays, so that settling sees one moment. */
  private tickers: LiveSnapshot["tickers"];

  constructor(
    readonly nowMs: number,
    private readonly opened: LiveSnapshot,
    private readonly gameId: string,
  ) {
    this.nextQuoteMs = nowMs + LOOK_AGAIN_MS;
    this.knownUntilMs = opened.writtenUntilMs;
    // A chart may fetch a history, and a poll a split, at any time.
    this.pastKey = `LIVE ${String(Math.floor(nowMs / MINUTE_MS))}`;
    this.tickers = opened.tickers;
    this.instruments = listingOf(opened.tickers.values());
  }

  async lookUp(ticker: string): Promise<Instrument | undefined> {
    if (!TICKER_SPELLING.test(ticker)) return undefined;
    if (!this.tickers.has(ticker) && !CATALOGUE.has(ticker))
      await enforceRateLimit(NEW_TICKERS, this.gameId);
    if ((await this.statesOf([ticker])).has(ticker)) return this.instruments.get(ticker);
    const failure = this.tickers.get(ticker)?.failure;
    if (failure === "UNKNOWN_TICKER" || failure === "NO_PRICES") return undefined;
    throw new ApiError(503, "price.unavailable", {
      values: { ticker },
      headers: { "retry-after": "30" },
    });
  }

  barsPerYear(): number {
    return BARS_PER_YEAR.DAY;
  }

  completeUntilMs(ticker: string): number {
    return this.opened.tickers.get(ticker)?.state?.completeUntilMs ?? 0;
  }

  quotes(tickers: readonly string[]): Promise<Map<string, Quote>> {
    return this.fromStates(tickers, (ticker, state) => this.quoteOf(ticker, state));
  }

  async quoteAt(ticker: string, timeMs: number): Promise<Quote | null> {
    const state = (await this.statesOf([ticker])).get(ticker);
    if (!state) return null;
    const current = this.quoteOf(ticker, state);
    if (timeMs >= this.knownUntilMs) return current;
    const then =
      (await lastLoggedPrice(ticker, timeMs))?.prices.close ??
      (await this.priceInHistory(ticker, timeMs, state));
    return then ? { ...current, bid: then, ask: then, last: then, timeMs } : current;
  }

  daySummaries(tickers: readonly string[]): Promise<Map<string, DaySummary>> {
    return this.fromStates(tickers, (ticker, state) => {
      const { prices, closeBefore, timeMs, day, session } = state;
      const today = state.recentActions.filter((action) => dayOf(action.timeMs) === day);
      const previousClose = closeBefore && closeAfter(closeBefore, today.sort(inOrderOfEffect));
      const { open, high, low, close: last } = prices;
      return {
        last,
        open,
        high,
        low,
        previousClose,
        timeMs,
        stale: this.isStale(ticker, state),
        exchangeOpen: isOpen(session, this.nowMs),
      };
    });
  }

  async bars(
    ticker: string,
    { interval, fromMs = -Infinity, toMs = Infinity, limit }: BarRequest,
  ): Promise<Bar[]> {
    if (!this.instruments.has(ticker)) return [];
    const { bars } = await historyOf(ticker, interval);
    return bars.filter(({ startMs }) => startMs >= fromMs && startMs <= toMs).slice(-limit);
  }

  /** Only from a history that a chart or a curve has lately fetched. */
  async pricePast(
    ticker: string,
    { fromMs, toMs = Infinity }: BarRequest & { fromMs: number },
  ): Promise<PricePast> {
    const { bars, splits, dividends } = await storedDays(ticker, fromMs);
    const lastMs = bars.at(-1)?.startMs ?? -Infinity;
    if (this.nowMs - lastMs > OLDEST_FRESH_PRICE_MS) return NO_PAST;
    const isLater = ({ timeMs }: CorporateAction): boolean => dayNumber(timeMs) > dayNumber(lastMs);
    const since = await loggedActions([ticker], lastMs - DAY_MS, this.knownUntilMs);
    const stored = [...splits, ...(dividends ?? [])].filter((action) => !isLater(action));
    return {
      ...closesOf(bars.filter(({ startMs }) => startMs <= toMs)),
      actions: [...stored, ...since.filter(isLater)].sort(inOrderOfEffect),
      hasAllDividends: dividends !== undefined,
    };
  }

  /** Some exchange trades on every weekday. */
  isTradingDay(dayMs: number): boolean {
    return new Date(dayMs).getUTCDay() % 6 !== 0;
  }

  dayCloses(afterMs: number): Promise<number[]> {
    const closes = [];
    for (
      let closeMs = startOfDay(dayOf(afterMs + 1)) + DAY_MS - 1;
      closeMs <= this.nowMs;
      closeMs += DAY_MS
    ) {
      if (this.isTradingDay(closeMs + 1 - DAY_MS)) closes.push(closeMs);
    }
    return Promise.resolve(closes);
  }

  rates(currencies: readonly string[]): Promise<RateLookup> {
    return liveRates(currencies, (tickers) => this.statesOf(tickers));
  }

  async corporateActions(tickers: readonly string[], afterMs: number): Promise<CorporateAction[]> {
    const actions = await loggedActions(
      tickers,
      afterMs,
      Math.max(this.knownUntilMs, this.nowMs + DAY_MS),
    );
    for (const ticker of tickers) {
      const loggedFrom = this.tickers.get(ticker)?.state?.loggedFrom;
      if (!loggedFrom || afterMs >= startOfDay(loggedFrom)) continue;
      const older = await storedSplits(ticker);
      actions.push(
        ...older.filter(({ timeMs }) => timeMs > afterMs && timeMs < startOfDay(loggedFrom)),
      );
    }
    return actions.sort((a, b) => a.timeMs - b.timeMs);
  }

  priceSteps(tickers: readonly string[], afterMs: number): Promise<PriceStep[]> {
    return loggedSteps(tickers, afterMs, this.knownUntilMs);
  }

  private isStale(ticker: string, { freshUntilMs, timeMs }: LiveState): boolean {
    return (
      Boolean(this.tickers.get(ticker)?.failure) ||
      this.nowMs > Math.min(freshUntilMs, timeMs + OLDEST_FRESH_PRICE_MS)
    );
  }

  private quoteOf(ticker: string, state: LiveState): Quote {
    const last = state.prices.close;
    return {
      ticker,
      bid: last,
      ask: last,
      last,
      timeMs: state.timeMs,
      stale: this.isStale(ticker, state),
    };
  }

  private async priceInHistory(
    ticker: string,
    timeMs: number,
    state: LiveState,
  ): Promise<string | undefined> {
    if (state.timeMs <= timeMs || this.nowMs - timeMs < HOUR_MS) return undefined;
    return (await historyOf(ticker, "DAY")).bars.findLast(
      ({ startMs }) => startMs + DAY_MS - 1 <= timeMs,
    )?.close;
  }

  private async fromStates<Answer>(
    tickers: readonly string[],
    answer: (ticker: string, state: LiveState) => Answer,
  ): Promise<Map<string, Answer>> {
    const states = await this.statesOf(tickers.filter((ticker) => this.instruments.has(ticker)));
    return new Map([...states].map(([ticker, state]) => [ticker, answer(ticker, state)]));
  }

  /** Asking for a screenful makes it wanted, and fetches what is missing. The rest is left out. */
  private async statesOf(tickers: readonly string[]): Promise<Map<string, LiveState>> {
    const wanted = tickers.length <= MOST_ON_A_SCREEN ? tickers : [];
    const missing = wanted.filter((ticker) => needsFetch(this.tickers.get(ticker), this.nowMs));
    if (missing.length > 0) {
      await Promise.all(
        missing.map((ticker) =>
          fetchOnDemand(
            ticker,
            () => pollTicker(ticker),
            () => hasAnswer(ticker),
          ),
        ),
      );
      this.tickers = (await liveSnapshot()).tickers;
      this.instruments = listingOf(this.tickers.values());
    }
    await markWanted(wanted);
    return new Map(
      tickers.flatMap((ticker) => {
        const state = this.tickers.get(ticker)?.state;
        return state ? [[ticker, state] as const] : [];
      }),
    );
  }
}
