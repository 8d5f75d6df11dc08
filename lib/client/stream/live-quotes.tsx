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
import { listAlertsContract } from "@/lib/contract/alerts";
import { getGameContract, type GameResource } from "@/lib/contract/games";
import type { IndexResource } from "@/lib/contract/market";
import { listOrdersContract, type OrderResource } from "@/lib/contract/orders";
import { SECOND_MS } from "@/lib/domain/time/time";
import { useSession } from "../account/session";
import { reread } from "../api/reread";
import { dayOfMoment } from "../browser/format";
import { paced } from "../browser/paced";
import { useGameId } from "../games/current-game";
import { gameQuery, rereadGames, useGame } from "../games/game-queries";
import { invalidateTrading } from "../trading/portfolio-queries";
import { MarketStream, type ActivityChange, type LiveQuote } from "./market-stream";

const ACTIVITY_PACE_MS = 2 * SECOND_MS;

const StreamContext = createContext<MarketStream | null>(null);

export function StreamProvider({ children }: { children: ReactNode }): ReactNode {
  const client = useQueryClient();
  const gameId = useGameId();
  const { hasEnded } = useSession();
  const isReadable = useGame(gameId).data !== undefined && !hasEnded;
  const stream = useMemo(() => new MarketStream(gameId), [gameId]);

  useEffect(() => {
    if (!isReadable) return;
    const rereadTrading = (): void => void invalidateTrading(client);
    let known = client.getQueryData<GameResource>(gameQuery(gameId).queryKey)?.clock;
    return stream.start({
      alert: () => reread(client, listAlertsContract.path),
      order: rereadTrading,
      portfolio: rereadTrading,
      gap: () => reread(client),
      game: () => rereadGames(client),
      clock: (clock) => {
        const hasMoved =
          known?.ended !== clock.ended || dayOfMoment(known.date) !== dayOfMoment(clock.date);
        known = clock;
        if (hasMoved) return reread(client);
        // It has started or paused, or this is a new connection and an event may have been missed.
        reread(client, getGameContract.path);
        reread(client, listOrdersContract.path);
        reread(client, listAlertsContract.path);
      },
    });
  }, [client, gameId, isReadable, stream]);

  return <StreamContext value={stream}>{children}</StreamContext>;
}

function useStream(): MarketStream {
  const stream = use(StreamContext);
  if (!stream) throw new Error("There is no StreamProvider.");
  return stream;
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
  useEffect(() => {
    const telling = paced(() => tell(), ACTIVITY_PACE_MS);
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
export function useLiveQuote(ticker: string): LiveQuote | undefined {
  const stream = useStream();
  const subscribe = useCallback(
    (onQuote: () => void) => stream.watch(ticker, onQuote),
    [stream, ticker],
  );
  return useSyncExternalStore(
    subscribe,
    () => stream.quoteOf(ticker),
    () => undefined,
  );
}

/** A stock or index, with its prices kept up to date by the stream. */
export function useLive<T extends IndexResource>(instrument: T): T {
  const quote = useLiveQuote(instrument.id);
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
