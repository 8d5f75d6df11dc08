import { ApiRefusal, type ApiFailure } from "@/lib/api-client/errors";
import { followStream, type StreamEvent } from "@/lib/api-client/follow-stream";
import { LONGEST_DELAY_MS } from "@/lib/api-client/retry-delay";
import { MAX_STREAM_TICKERS, type StreamEvents } from "@/lib/contract/stream";
import { SECOND_MS } from "@/lib/domain/time/time";
import { BROWSER_OPTIONS, noticeEndedSignIn } from "../api/api";
import { Outage } from "./outage";

export type LiveQuote = StreamEvents["quote"];
export type ActivityChange = StreamEvents["activity"];

export interface StreamHandlers {
  alert: () => void;
  /** `views` are the addresses whose answers this connection sends. */
  clock: (clock: StreamEvents["clock"], on: { isFirst: boolean; views: readonly string[] }) => void;
  game: () => void;
  /** The connection was lost, and with it any event of that time. */
  gap: () => void;
  /** An order has ended, or a portfolio has changed. */
  trading: (views: readonly string[]) => void;
  views: (event: StreamEvents["views"]) => void;
}

type OrderListener = (order: StreamEvents["order"]) => void;

interface Connection {
  closing: AbortController;
  tickers: string;
  views: readonly string[];
  hasToldClock: boolean;
}

/** Long enough for a whole table's rows to ask for their tickers before one connection is made. */
const GATHER_MS = 100;
/** A class is watching, so a dead connection is given up, and tried again, sooner than a program's. */
const PATIENCE = { longestSilenceMs: 30 * SECOND_MS, longestBackOffMs: 5 * SECOND_MS };

function quietMsBefore({ cause }: ApiFailure): number {
  const wasSilent = cause instanceof DOMException && cause.name === "TimeoutError";
  return wasSilent ? PATIENCE.longestSilenceMs : 0;
}

/**
 * A tab's one connection to a game's stream, for whatever tickers are on screen. It is closed
 * while the tab is hidden, because HTTP/1.1 gives all tabs six connections between them.
 */
export class MarketStream {
  readonly outage = new Outage();
  private readonly watchers = new Map<string, Set<() => void>>();
  private readonly quotes = new Map<string, LiveQuote>();
  private readonly orderListeners = new Set<OrderListener>();
  private readonly activityListeners = new Set<(change: ActivityChange) => void>();
  private readonly eventListeners = new Set<(event: StreamEvent) => void>();
  private handlers: StreamHandlers | null = null;
  private connection: Connection | null = null;
  private views: readonly string[] = [];
  private hasGap = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly gameId: string) {}

  /** Returns the way to stop. */
  start(handlers: StreamHandlers): () => void {
    const listening = new AbortController();
    const { signal } = listening;
    this.handlers = handlers;
    document.addEventListener("visibilitychange", () => this.sync(), { signal });
    // A change of network leaves a connection silent. A new one shows if the server is in reach.
    for (const type of ["offline", "online"])
      window.addEventListener(type, () => this.reconnect(), { signal });
    this.syncAfter(GATHER_MS);
    return () => {
      listening.abort();
      this.handlers = null;
      this.sync();
      this.outage.end();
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
  onOrder(listener: OrderListener): () => void {
    this.orderListeners.add(listener);
    return () => this.orderListeners.delete(listener);
  }

  /** Returns the way to stop. */
  onActivity(listener: (change: ActivityChange) => void): () => void {
    this.activityListeners.add(listener);
    return () => this.activityListeners.delete(listener);
  }

  /** For events that only one page cares about. Returns the way to stop. */
  onEvent(listener: (event: StreamEvent) => void): () => void {
    this.eventListeners.add(listener);
    return () => this.eventListeners.delete(listener);
  }

  /** Takes the addresses whose answers are wanted on each new day of a replay. */
  setViews(views: readonly string[]): void {
    if (views.join() === this.views.join()) return;
    this.views = views;
    this.syncAfter(GATHER_MS);
  }

  /** Whether a move of this game's clock would be heard of. */
  tellsOf(gameId: string): boolean {
    return gameId === this.gameId && this.connection?.hasToldClock === true;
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
    const handlers = document.hidden ? null : this.handlers;
    const { connection, views } = this;
    if (handlers && connection?.tickers === tickers && connection.views.join() === views.join())
      return;
    this.disconnect();
    if (handlers) void this.connect(tickers, handlers);
    else this.outage.pause();
  }

  private reconnect(): void {
    this.hasGap = true;
    this.disconnect();
    this.sync();
  }

  private disconnect(): void {
    this.connection?.closing.abort();
    this.connection = null;
  }

  private async connect(tickers: string, handlers: StreamHandlers): Promise<void> {
    const { views } = this;
    const connection = { closing: new AbortController(), tickers, views, hasToldClock: false };
    this.connection = connection;
    const query = { game: this.gameId, tickers, view: [...views] };
    const request = { query, signal: connection.closing.signal };
    const onRetry = (failure: ApiFailure): void => {
      connection.hasToldClock = false;
      this.hasGap = true;
      this.outage.begin("failed", quietMsBefore(failure));
    };
    this.outage.begin("connecting");
    try {
      for await (const event of followStream({ ...BROWSER_OPTIONS, onRetry }, request, PATIENCE)) {
        if (event.type === "open" && this.hasGap) {
          this.hasGap = false;
          handlers.gap();
        }
        this.tell(event, handlers, connection);
        for (const listener of this.eventListeners) listener(event);
      }
    } catch (error) {
      // A refusal is an answer, and the page has its own words for it.
      if (error instanceof ApiRefusal) this.outage.end();
      else {
        console.warn(error);
        this.outage.begin("failed");
      }
      this.hasGap = true;
      noticeEndedSignIn(error);
      // A page stays open for long enough that a refusal can end, as when a host admits the user again.
      this.disconnect();
      this.syncAfter(LONGEST_DELAY_MS);
    }
  }

  private tell(
    { type, data }: StreamEvent,
    handlers: StreamHandlers,
    connection: Connection,
  ): void {
    const { views, hasToldClock } = connection;
    if (type === "quote") {
      this.quotes.set(data.ticker, data);
      for (const onQuote of this.watchers.get(data.ticker) ?? []) onQuote();
    }
    if (type === "alert" || type === "game") handlers[type]();
    if (type === "views") handlers.views(data);
    if (type === "clock") {
      connection.hasToldClock = true;
      this.outage.end();
      handlers.clock(data, { isFirst: !hasToldClock, views });
    }
    if (type === "order" || type === "portfolio") handlers.trading(views);
    if (type === "order") for (const listener of this.orderListeners) listener(data);
    // A new connection may have missed some, and a game's settings decide what its feed shows.
    if (type === "activity" || type === "open" || type === "game") {
      const change = type === "activity" ? data : { gameId: this.gameId, id: null };
      for (const listener of this.activityListeners) listener(change);
    }
  }
}
