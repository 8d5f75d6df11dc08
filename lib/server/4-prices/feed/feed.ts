import type { FeedKind } from "@/lib/contract/feed-kind";
import type { EconomyMonth } from "@/lib/domain/economy/facts";
import type { Currency } from "@/lib/domain/money/currency";
import type { DecimalText } from "@/lib/domain/money/decimal";
import type { BarPeriod } from "@/lib/domain/prices/bar-period";
import type { Exchange, Instrument } from "@/lib/domain/prices/instrument";
import type {
  Bar,
  CorporateAction,
  Interval,
  PriceStep,
  Quote,
  RateLookup,
} from "@/lib/domain/prices/prices";
import type { PricePast } from "@/lib/domain/research/holder-closes";
import type { Bonds, Options } from "./desks";
import type { Economy } from "./economy";

/** More tickers than this in one question are a search through the market, not a screenful. */
export const MOST_ON_A_SCREEN = 50;

/** Weeks and months are made from days, outside the feeds. */
export type FeedInterval = Exclude<Interval, "WEEK" | "MONTH">;

export interface BarRequest {
  interval: FeedInterval;
  /** Bars that begin within these bounds, both inclusive. */
  fromMs?: number;
  toMs?: number;
  /** When more bars match, the latest are kept. */
  limit: number;
}

export type BareBar = Pick<Bar, "startMs" | "close"> & Partial<Bar>;

/** The latest trading day so far. */
export interface DaySummary {
  last: DecimalText;
  open: DecimalText;
  high: DecimalText;
  low: DecimalText;
  /** Restated for a split or a large payout on this day, so that neither is a fall. Null on a first day. */
  previousClose: DecimalText | null;
  timeMs: number;
  stale: boolean;
  /** Left out by a feed that has no trading hours. */
  exchangeOpen?: boolean;
}

/**
 * A world of prices, seen at one moment. A feed is cheap to open and never moves, so one request
 * sees one time throughout. It never answers about anything after `nowMs`, and all its prices are
 * those of their day. Tickers are ids from `instruments`; unknown ones are left out of answers.
 */
export interface Feed {
  /** A label for people and programs. Code outside the feeds must not branch on it. */
  readonly source: FeedKind;
  readonly nowMs: number;
  /** Portfolios can be settled up to this time: `nowMs`, unless the feed is delayed. */
  readonly knownUntilMs: number;
  /** How long after its ex-date a split or dividend may still be reported. */
  readonly latestReportMs: number;
  /** Feeds with the same key tell the same of finished days, splits and dividends. It is secret. */
  readonly pastKey: string;
  /** When the next quote is due, or null where prices move only with the game's clock. */
  readonly nextQuoteMs: number | null;
  /** What one of its trading days, and so one bar of the interval DAY, stands for. */
  readonly period: BarPeriod;
  /** Finest first; DAY is always there. */
  readonly intervals: readonly FeedInterval[];
  /** How long a DAY order lives, or null where it ends with a step that `closesDay`. */
  readonly dayOrderLifeMs: number | null;
  /** Where each costs a request to a provider: of how many instruments one answer may read the bars. */
  readonly maxHistories?: number;
  /** Opened at an earlier time, it still gives its latest quotes, so a game that ends must keep its own. */
  readonly forgetsQuotes?: boolean;
  readonly exchanges: readonly Exchange[];
  /** By ticker. A provider may have no price for one yet. `get` also finds bonds and options, which it does not list. */
  readonly instruments: ReadonlyMap<string, Instrument>;
  /** Only where there are reports and news behind the prices. */
  readonly economy?: Economy;
  /** Each only in a game that has turned them on. */
  readonly bonds?: Bonds;
  readonly options?: Options;

  /** The price index and rates so far, oldest first. Only in a generated economy or real history. */
  months?(): readonly EconomyMonth[];
  /** Only where the tickers do not tell which index is which. Callers use `benchmarkOf`. */
  benchmark?(currency: Currency | null): Instrument | undefined;
  /** Likewise. Callers use `countsDividends`. */
  isTotalReturnIndex?(ticker: string): boolean;
  /** For making yearly the returns of the trading days after this time. */
  barsPerYear(afterMs: number): number;
  /** Where the feed can tell: nothing of it was traded on this trading day. Its quote is stale then. */
  isHalted?(ticker: string): boolean;
  /** Where a series can end: its `SeriesEnd` has happened. */
  hasEnded?(ticker: string): boolean;
  /** An instrument that has a price. A feed with a provider may add it to `instruments` first. */
  lookUp(ticker: string): Promise<Instrument | undefined>;
  /** Every price of the ticker that was made up to this time is among the feed's steps. */
  completeUntilMs(ticker: string): number;
  quotes(tickers: readonly string[]): Promise<Map<string, Quote>>;
  /** The quote that was current at an earlier time. */
  quoteAt(ticker: string, timeMs: number): Promise<Quote | null>;
  daySummaries(tickers: readonly string[]): Promise<Map<string, DaySummary>>;
  /** Oldest first. The last bar may be unfinished, and then holds only what has happened. */
  bars(ticker: string, request: BarRequest): Promise<Bar[]>;
  /** Where a whole bar is costly: `bars` with only what is needed to value holdings and fills. */
  bareBars?(ticker: string, request: BarRequest): Promise<BareBar[]>;
  /** Where `bars` is costly: the closes and actions since `fromMs` that are at hand, for research. */
  pricePast?(ticker: string, request: BarRequest & { fromMs: number }): Promise<PricePast>;
  /** The `endOfDay` of each finished trading day after `afterMs`, oldest first. */
  dayCloses(afterMs: number): Promise<number[]>;
  /** Of a day that has begun, named by its `startOfDay`. */
  isTradingDay(dayMs: number): boolean;
  /** Where there are holidays, which are known ahead: that day if it is a trading day, or else the one before it. */
  tradingDayBy?(dayMs: number): number;
  /** A lookup that can answer for any pair among these currencies. */
  rates(currencies: readonly string[]): Promise<RateLookup>;
  /** Those that happened or became known after `afterMs`, oldest first; at one time a split comes before a dividend. */
  corporateActions(tickers: readonly string[], afterMs: number): Promise<CorporateAction[]>;
  /**
   * Every price that became known after `afterMs`, oldest first, without gap or overlap. No step spans a
   * corporate action.
   */
  priceSteps(tickers: readonly string[], afterMs: number): Promise<PriceStep[]>;
}

/** A feed that knows its whole world at once, and so has no need of these. */
export type PromptFeed = Omit<
  Feed,
  "knownUntilMs" | "latestReportMs" | "pastKey" | "lookUp" | "completeUntilMs"
>;
