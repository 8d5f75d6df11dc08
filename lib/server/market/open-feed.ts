import { dayOf } from "@/lib/domain/time";
import type { Caller } from "../accounts/caller";
import { getVisibleGame, type Game } from "../games/game";
import { gameTimeMs } from "../games/game-clock";
import { installSecrets } from "../runtime/install";
import type { Feed, PromptFeed } from "./feed";
import { freezeFeed } from "./live/frozen-feed";
import { openLiveFeed } from "./live/live-feed";
import { openReplayFeed } from "./replay/replay-feed";
import { openSimulatedFeed } from "./simulated/simulated-feed";

function withNoDelay(feed: PromptFeed): Feed {
  return Object.assign(feed, {
    knownUntilMs: feed.nowMs,
    latestReportMs: 0,
    completeUntilMs: () => feed.nowMs,
    lookUp: (ticker: string) => Promise.resolve(feed.instruments.get(ticker)),
  });
}

/** The one place that knows which kind of feed a game has. */
export async function openFeed(game: Game, atMs: number = gameTimeMs(game)): Promise<Feed> {
  if (game.feed === "LIVE") {
    const live = await openLiveFeed(atMs);
    return game.finalPrices ? freezeFeed(live, game.finalPrices) : live;
  }
  if (game.dataset) return withNoDelay(await openReplayFeed(game.dataset, dayOf(atMs)));
  return withNoDelay(openSimulatedFeed((await installSecrets()).market, atMs));
}

/** A market as it is seen through one game. */
export interface GameMarket {
  gameId: string;
  feed: Feed;
}

export async function openMarket(caller: Caller | null, gameId: string): Promise<GameMarket> {
  return { gameId, feed: await openFeed(await getVisibleGame(caller, gameId)) };
}
