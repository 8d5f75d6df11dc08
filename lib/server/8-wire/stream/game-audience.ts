import { endOfDay, SECOND_MS } from "@/lib/domain/time/time";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { subscribe } from "@/lib/server/1-runtime/database/events";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getGame, type Game } from "@/lib/server/3-games/game";
import { findOutsiders } from "@/lib/server/3-games/game-access";
import { isOver, toClockResource } from "@/lib/server/3-games/game-clock";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { eventText, type EventStream } from "./event-stream";
import { shareQuotes, type QuoteTexts } from "./shared-quotes";
import { viewsEvent, type Day, type View } from "./views";

/** For what changes with no event, such as which game is the landing game. */
const REREAD_MS = 20 * SECOND_MS;

/** A game at one moment, which is the same for all who may see it. */
interface Scene extends Day {
  /** Leaves out the wall clock's time, whose passing is no news. */
  clockState: string;
  quoteTexts: QuoteTexts;
}

export interface Wishes {
  caller: Caller | null;
  t: Translator;
  tickers: readonly string[];
  views: readonly View[];
}

interface Viewer extends Wishes {
  stream: EventStream;
  sentClock?: string;
  sentDay?: string | null;
  sentQuotes: string[];
  /** One of the caller's portfolios has changed since their views were last sent. */
  hasOwnNews: boolean;
  isWaiting: boolean;
}

function viewsFor(viewer: Viewer, scene: Scene): Promise<string> | string {
  const { caller, t, sentDay, hasOwnNews } = viewer;
  const { clockDate } = scene.game;
  viewer.sentDay = clockDate;
  viewer.hasOwnNews = false;
  if (!caller || !clockDate) return "";
  const sinceDay = sentDay ?? clockDate;
  const due = viewer.views.filter(
    ({ route }) => sinceDay !== clockDate || (hasOwnNews && route.subject === "PORTFOLIO"),
  );
  return due.length > 0 ? viewsEvent(due, { caller, t, sinceMs: endOfDay(sinceDay) }, scene) : "";
}

/** Writes, as one chunk, what the viewer has not had yet. */
async function sendNews(viewer: Viewer, scene: Scene): Promise<void> {
  const { game, clockState, quoteTexts } = scene;
  const views = await viewsFor(viewer, scene);
  const texts = await quoteTexts(viewer.tickers);
  const quotes = viewer.tickers.map((ticker) => texts.get(ticker) ?? "");
  const newQuotes = quotes.filter((text, place) => text !== viewer.sentQuotes[place]);
  const newClock = clockState === viewer.sentClock ? "" : eventText("clock", toClockResource(game));
  viewer.stream.write(views + newClock + newQuotes.join(""));
  viewer.sentClock = clockState;
  viewer.sentQuotes = quotes;
}

/** Each stream meets a scene's failure in its turn, and closes. */
const leaveToStreams = (): void => undefined;

const audiences = new Map<string, Audience>();

/** This server's streams of one game. It reads the game and its quotes once for all of them. */
class Audience {
  private readonly viewers = new Set<Viewer>();
  private readonly subscribed: Promise<() => void>;
  private readonly rereadTimer: NodeJS.Timeout;
  private quoteTimer: NodeJS.Timeout | undefined;
  private isRereadWaiting = false;
  private isAccessInDoubt = false;
  /** Each follows the one before, so that no stream goes back in time. */
  private scene: Promise<Scene>;

  constructor(private readonly gameId: string) {
    this.subscribed = subscribe(`game:${gameId}`, ({ kind }) => {
      // Also to one who has just been removed, whose screen then learns of it.
      if (kind === "game") this.writeToAll(eventText("game", { id: gameId }));
      this.reread({ checksAccess: kind === "game" });
    });
    this.rereadTimer = setInterval(() => this.reread({ checksAccess: true }), REREAD_MS);
    this.scene = this.subscribed.then(async () => this.sceneOf(await getGame(gameId)));
    this.scene.catch(leaveToStreams);
  }

  add(viewer: Viewer): void {
    this.viewers.add(viewer);
    this.show(viewer);
    viewer.stream.onClose(() => {
      this.viewers.delete(viewer);
      if (this.viewers.size === 0) this.disband();
    });
  }

  /** A viewer who is still busy with one scene skips to the latest. */
  show(viewer: Viewer): void {
    if (viewer.isWaiting) return;
    viewer.isWaiting = true;
    viewer.stream.queue(async () => {
      viewer.isWaiting = false;
      await sendNews(viewer, await this.scene);
    });
  }

  private disband(): void {
    audiences.delete(this.gameId);
    clearInterval(this.rereadTimer);
    clearTimeout(this.quoteTimer);
    void this.subscribed.then((stop) => stop());
  }

  private writeToAll(text: string): void {
    for (const { stream } of this.viewers) stream.write(text);
  }

  /** A step of the clock shuts nobody out. */
  private reread({ checksAccess }: { checksAccess: boolean }): void {
    this.isAccessInDoubt ||= checksAccess;
    if (this.isRereadWaiting) return;
    this.isRereadWaiting = true;
    this.showNext(async () => {
      this.isRereadWaiting = false;
      const game = await getGame(this.gameId);
      if (!this.isAccessInDoubt) return this.sceneOf(game);
      this.isAccessInDoubt = false;
      const callers = [...this.viewers].flatMap(({ caller }) => caller ?? []);
      const outsiders = await findOutsiders(game, callers);
      for (const { caller, stream } of this.viewers)
        if (caller && outsiders.has(caller)) stream.close();
      return this.sceneOf(game);
    });
  }

  private showNext(next: (last: Scene) => Promise<Scene>): void {
    this.scene = this.scene.then(next);
    this.scene.catch(leaveToStreams);
    for (const viewer of this.viewers) this.show(viewer);
  }

  /** Also sets the timer for the scene after it. */
  private async sceneOf(game: Game): Promise<Scene> {
    const feed = await openFeed(game);
    clearTimeout(this.quoteTimer);
    if (feed.nextQuoteMs !== null && !isOver(game) && this.viewers.size > 0) {
      // A timer may fire a millisecond early, which would find the same quotes again.
      this.quoteTimer = setTimeout(
        () => this.showNext((last) => this.sceneOf(last.game)),
        feed.nextQuoteMs - clock.nowMs() + 2,
      );
    }
    const market = { gameId: game.id, game, feed };
    return {
      game,
      market,
      sharedAnswers: new Map(),
      clockState: JSON.stringify({ ...toClockResource(game), date: game.clockDate }),
      quoteTexts: shareQuotes(market),
    };
  }
}

/**
 * Sends a game's clock, quotes and changes, until the stream closes or the game shuts the caller out.
 * Returns the way to tell it that one of the caller's portfolios has changed.
 */
export function joinAudience(stream: EventStream, gameId: string, wishes: Wishes): () => void {
  const audience = audiences.get(gameId) ?? new Audience(gameId);
  audiences.set(gameId, audience);
  const viewer: Viewer = { ...wishes, stream, sentQuotes: [], hasOwnNews: false, isWaiting: false };
  audience.add(viewer);
  return () => {
    viewer.hasOwnNews = true;
    audience.show(viewer);
  };
}
