import { SECOND_MS } from "@/lib/domain/time";
import type { Caller } from "../accounts/caller";
import { callerOf } from "../accounts/sessions";
import { getVisibleGame, type Game } from "../games/game";
import { toClockResource } from "../games/game-clock";
import { ApiError } from "../http/api-error";
import type { Translator } from "../http/translator";
import { openFeed } from "../market/open-feed";
import { quoteEvents } from "../market/quotes";
import { subscribe } from "../runtime/events";
import { getOrder } from "../trading/orders";
import { openEventStream, type EventStream } from "./event-stream";

const RECHECK_MS = 20 * SECOND_MS;

interface Follower {
  caller: Caller | null;
  request: Request;
  t: Translator;
}

/** Returns the function that sends a game's quotes now, and goes on as new ones fall due. */
function quoteSender(
  stream: EventStream,
  tickers: readonly string[],
): (game: Game) => Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const sent = new Map<string, string>();
  stream.onClose(() => {
    clearTimeout(timer);
  });
  return async function sendQuotes(game) {
    clearTimeout(timer);
    if (tickers.length === 0) return;
    const feed = await openFeed(game);
    for (const quote of await quoteEvents({ gameId: game.id, feed }, tickers)) {
      const text = JSON.stringify(quote);
      if (sent.get(quote.ticker) !== text) stream.send("quote", quote);
      sent.set(quote.ticker, text);
    }
    if (feed.nextQuoteMs === null) return;
    // A timer may fire a millisecond early, which would send the same quote again.
    timer = setTimeout(
      () => {
        stream.queue(() => sendQuotes(game));
      },
      feed.nextQuoteMs - Date.now() + 2,
    );
  };
}

async function followOwnOrders(stream: EventStream, caller: Caller, t: Translator): Promise<void> {
  const stop = await subscribe(`user:${caller.id}`, (event) => {
    if (event.kind === "alert") stream.send("alert", { id: event.id });
    if (event.kind === "portfolio") stream.send("portfolio", { id: event.id });
    if (event.kind !== "order") return;
    stream.queue(async () => {
      stream.send("order", await getOrder(caller, event.id, t));
    });
  });
  stream.onClose(stop);
}

/** In place, so that all that follows events for this caller goes on with the present role. */
async function refreshCaller(caller: Caller, request: Request): Promise<void> {
  const fresh = await callerOf(request.headers);
  if (!fresh) throw new ApiError(401, "auth.required");
  Object.assign(caller, fresh);
}

async function followActivity(stream: EventStream, caller: Caller, gameId: string): Promise<void> {
  const stop = await subscribe("activity", (event) => {
    if (event.kind === "activity" && (event.common ? !caller.pupil : event.gameId === gameId))
      stream.send("activity", { gameId: event.gameId, id: event.id });
  });
  stream.onClose(stop);
}

export async function followGame(
  { caller, request, t }: Follower,
  { game: gameId, tickers }: { game: string; tickers: readonly string[] },
): Promise<Response> {
  await getVisibleGame(caller, gameId);
  const { stream, response } = openEventStream(request.signal);
  const sendQuotes = quoteSender(stream, tickers);
  let sentClock: string | undefined;

  // Also run now and then: it ends the stream of one who has signed out, and mends a lost event.
  const followClock = async (): Promise<void> => {
    if (caller) await refreshCaller(caller, request);
    const game = await getVisibleGame(caller, gameId);
    const clock = JSON.stringify({ ...toClockResource(game), date: game.clockDate });
    if (clock === sentClock) return;
    sentClock = clock;
    stream.send("clock", toClockResource(game));
    await sendQuotes(game);
  };
  const recheck = setInterval(() => {
    stream.keepAlive();
    stream.queue(followClock);
  }, RECHECK_MS);
  stream.onClose(() => {
    clearInterval(recheck);
  });

  stream.queue(async () => {
    if (!caller) return;
    stream.onClose(
      await subscribe(`user:${caller.id}`, ({ kind }) => {
        if (kind === "access") stream.queue(followClock);
      }),
    );
  });
  stream.queue(async () => {
    stream.onClose(
      await subscribe(`game:${gameId}`, ({ kind }) => {
        // Also to one who has just been removed, whose screen then learns of it.
        if (kind === "game") stream.send("game", { id: gameId });
        stream.queue(followClock);
      }),
    );
    if (caller) await followOwnOrders(stream, caller, t);
    if (caller) await followActivity(stream, caller, gameId);
    await followClock();
  });
  return response;
}
