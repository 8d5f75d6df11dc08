"use client";

import { useQueryClient } from "@tanstack/react-query";
import {
  createContext,
  use,
  useCallback,
  useEffect,
  useEffectEvent,
  useMemo,
  useSyncExternalStore,
  type ReactNode,
} from "react";
import type { ClockResource } from "@/lib/contract/clock";
import type { IndexResource } from "@/lib/contract/market";
import type { OrderResource } from "@/lib/contract/orders";
import { SECOND_MS } from "@/lib/domain/time/time";
import { useSession } from "../account/session";
import { paced } from "../browser/paced";
import { useGameId } from "../games/current-game";
import { useGame } from "../games/game-queries";
import { MarketStream, type ActivityChange, type LiveQuote } from "./market-stream";
import { viewsOnScreen } from "./new-day";
import { streamHandlers } from "./stream-handlers";

/** While a replay runs, a class trades all the time. */
const ACTIVITY_PACE_MS = { running: 10 * SECOND_MS, otherwise: 2 * SECOND_MS };

const StreamContext = createContext<MarketStream | null>(null);
/** Apart from the game, so that a table's cells are not all drawn again at each change of that. */
const IsReplayContext = createContext(false);

function isReplay(clock: ClockResource | undefined): boolean {
  return clock !== undefined && clock.secondsPerDay !== null;
}

export function StreamProvider({ children }: { children: ReactNode }): ReactNode {
  const client = useQueryClient();
  const gameId = useGameId();
  const { hasEnded } = useSession();
  const clock = useGame(gameId).data?.clock;
  const isReadable = clock !== undefined && !hasEnded;
  const hasDaysToCome = isReplay(clock) && !clock?.ended;
  const stream = useMemo(() => new MarketStream(gameId), [gameId]);

  useEffect(() => {
    if (isReadable) return stream.start(streamHandlers(client, gameId));
  }, [client, gameId, isReadable, stream]);

  useEffect(() => {
    if (!hasDaysToCome) return;
    const follow = (): void => stream.setViews(viewsOnScreen(client, gameId));
    follow();
    const stop = client.getQueryCache().subscribe(({ type }) => {
      if (type !== "observerResultsUpdated") follow();
    });
    return () => {
      stop();
      stream.setViews([]);
    };
  }, [client, gameId, hasDaysToCome, stream]);

  return (
    <StreamContext value={stream}>
      <IsReplayContext value={isReplay(clock)}>{children}</IsReplayContext>
    </StreamContext>
  );
}

export function useStream(): MarketStream {
  const stream = use(StreamContext);
  if (!stream) throw new Error("There is no StreamProvider.");
  return stream;
}

/** Since when the screen has had no news from the server; null while it is up to date. */
export function useOutageSince(): number | null {
  const { outage } = useStream();
  return useSyncExternalStore(outage.subscribe, outage.sinceMs, () => null);
}

/** Calls back for each of the user's waiting orders as it fills or ends. */
export function useEndedOrders(onOrder: (order: OrderResource) => void): void {
  const stream = useStream();
  const tell = useEffectEvent(onOrder);
  useEffect(() => stream.onOrder((order) => tell(order)), [stream]);
}

/** Calls back after the changes to the feed that matter: once for a whole class's burst of them. */
export function useActivityChanges(
  matters: (change: ActivityChange) => boolean,
  onChange: () => void,
): void {
  const stream = useStream();
  const doesMatter = useEffectEvent(matters);
  const tell = useEffectEvent(onChange);
  const clock = useGame(useGameId()).data?.clock;
  const paceMs = useEffectEvent(
    () => ACTIVITY_PACE_MS[isReplay(clock) && clock?.running ? "running" : "otherwise"],
  );
  useEffect(() => {
    const telling = paced(
      () => tell(),
      () => paceMs(),
    );
    const stopListening = stream.onActivity((change) => {
      if (doesMatter(change)) telling.request();
    });
    return () => {
      stopListening();
      telling.stop();
    };
  }, [stream]);
}

/** The newest streamed quote of a ticker, once one has come. */
export function useLiveQuote(ticker: string | null): LiveQuote | undefined {
  const stream = useStream();
  const subscribe = useCallback(
    (onQuote: () => void) => (ticker === null ? () => undefined : stream.watch(ticker, onQuote)),
    [stream, ticker],
  );
  return useSyncExternalStore(
    subscribe,
    () => (ticker === null ? undefined : stream.quoteOf(ticker)),
    () => undefined,
  );
}

/** A stock or index, with its prices kept up to date. A replay's come anew with each day's answers. */
export function useLive<T extends IndexResource>(instrument: T): T {
  const quote = useLiveQuote(use(IsReplayContext) ? null : instrument.id);
  if (!quote || quote.date < instrument.lastUpdate) return instrument;
  const { dailyLatestChange, dailyLatestChangePercent, previousClose, open, high, low } = quote;
  return {
    ...instrument,
    ...{ dailyLatestChange, dailyLatestChangePercent, previousClose, open, high, low },
    dailyLatestValue: quote.last,
    lastUpdate: quote.date,
    stale: quote.stale,
    exchangeOpen: quote.exchangeOpen,
  };
}
