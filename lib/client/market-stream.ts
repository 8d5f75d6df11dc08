import type * as z from "zod";
import {
  MAX_STREAM_TICKERS,
  streamContract,
  streamEventSchemas,
  type StreamEvents,
} from "@/lib/contract/stream";
import { SECOND_MS } from "@/lib/domain/time";
import { addressOf } from "./api-client";

export type LiveQuote = StreamEvents["quote"];
export type ActivityChange = StreamEvents["activity"];

export interface StreamHandlers {
  alert: () => void;
  clock: (clock: StreamEvents["clock"]) => void;
  game: () => void;
  order: (order: StreamEvents["order"]) => void;
  portfolio: (portfolio: StreamEvents["portfolio"]) => void;
}

/** Long enough for a whole table's rows to ask for their tickers before one connection is made. */
const GATHER_MS = 100;
const FIRST_RETRY_MS = SECOND_MS;
const LONGEST_RETRY_MS = 30 * SECOND_MS;

/**
 * A tab's one connection to a game's stream, for whatever tickers are on screen. It is closed
 * while the tab is hidden, because HTTP/1.1 gives all tabs six connections between them.
 */
export class MarketStream {
  private readonly watchers = new Map<string, Set<() => void>>();
  private readonly quotes = new Map<string, LiveQuote>();
  private readonly orderListeners = new Set<StreamHandlers["order"]>();
  private readonly activityListeners = new Set<(change: ActivityChange) => void>();
  private handlers: StreamHandlers | null = null;
  private connection: { source: EventSource; address: string } | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private retryMs = FIRST_RETRY_MS;

  constructor(private readonly gameId: string) {}

  /** Returns the way to stop. */
  start(handlers: StreamHandlers): () => void {
    const sync = (): void => this.sync();
    this.handlers = handlers;
    document.addEventListener("visibilitychange", sync);
    this.syncAfter(GATHER_MS);
    return () => {
      document.removeEventListener("visibilitychange", sync);
      this.handlers = null;
      this.sync();
    };
  }

  /** Returns the way to stop. */
  watch(ticker: string, onQuote: () => void): () => void {
    const watchers = this.watchers.get(ticker) ?? new Set();
    this.watchers.set(ticker, watchers.add(onQuote));
    this.syncAfter(GATHER_MS);
    return () => {
      watchers.delete(onQuote);
      if (watchers.size === 0) this.watchers.delete(ticker);
      this.syncAfter(GATHER_MS);
    };
  }

  /** Returns the way to stop. */
  onOrder(listener: StreamHandlers["order"]): () => void {
    this.orderListeners.add(listener);
    return () => this.orderListeners.delete(listener);
  }

  /** Returns the way to stop. */
  onActivity(listener: (change: ActivityChange) => void): () => void {
    this.activityListeners.add(listener);
    return () => this.activityListeners.delete(listener);
  }

  quoteOf(ticker: string): LiveQuote | undefined {
    return this.quotes.get(ticker);
  }

  private syncAfter(delayMs: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.sync(), delayMs);
  }

  private sync(): void {
    for (const ticker of this.quotes.keys()) {
      if (!this.watchers.has(ticker)) this.quotes.delete(ticker);
    }
    const tickers = [...this.watchers.keys()].slice(0, MAX_STREAM_TICKERS).sort().join(",");
    const address = addressOf(streamContract, { query: { game: this.gameId, tickers } });
    const handlers = document.hidden ? null : this.handlers;
    if (handlers && this.connection?.address === address) return;
    this.disconnect();
    if (handlers) this.connect(address, handlers);
  }

  private disconnect(): void {
    this.connection?.source.close();
    this.connection = null;
  }

  private connect(address: string, handlers: StreamHandlers): void {
    const source = new EventSource(address);
    this.connection = { source, address };
    const on = <T>(name: keyof StreamEvents, schema: z.ZodType<T>, handle: (data: T) => void) => {
      source.addEventListener(name, (event: MessageEvent<string>) => {
        handle(schema.parse(JSON.parse(event.data)));
      });
    };
    on("quote", streamEventSchemas.quote, (quote) => {
      this.quotes.set(quote.ticker, quote);
      for (const onQuote of this.watchers.get(quote.ticker) ?? []) onQuote();
    });
    on("alert", streamEventSchemas.alert, handlers.alert);
    on("clock", streamEventSchemas.clock, handlers.clock);
    on("game", streamEventSchemas.game, handlers.game);
    on("order", streamEventSchemas.order, (order) => {
      for (const listener of [handlers.order, ...this.orderListeners]) listener(order);
    });
    on("portfolio", streamEventSchemas.portfolio, handlers.portfolio);
    const tellActivity = (change: ActivityChange): void => {
      for (const listener of this.activityListeners) listener(change);
    };
    on("activity", streamEventSchemas.activity, tellActivity);
    // A new connection may have missed some, and a game's settings decide what its feed shows.
    for (const name of ["open", "game"]) {
      source.addEventListener(name, () => tellActivity({ gameId: this.gameId, id: null }));
    }
    source.onopen = () => (this.retryMs = FIRST_RETRY_MS);
    // The browser's own retry gives up for good on an error status, such as a proxy's 502.
    source.onerror = () => {
      this.disconnect();
      this.syncAfter(this.retryMs);
      this.retryMs = Math.min(2 * this.retryMs, LONGEST_RETRY_MS);
    };
  }
}
