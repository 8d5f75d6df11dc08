import { dayOf } from "@/lib/domain/time";
import type { Caller } from "../accounts/caller";
import { getVisibleGame, type Game } from "../games/game";
import { gameTimeMs } from "../games/game-clock";
import { installSecrets } from "../runtime/install";
import type { Feed } from "./feed";
import { openReplayFeed } from "./replay/replay-feed";
import { openSimulatedFeed } from "./simulated/simulated-feed";

/** The one place that knows which kind of feed a game has. */
export async function openFeed(game: Game, atMs: number = gameTimeMs(game)): Promise<Feed> {
  if (game.dataset) return openReplayFeed(game.dataset, dayOf(atMs));
  return openSimulatedFeed((await installSecrets()).market, atMs);
}

/** A market as it is seen through one game. */
export interface GameMarket {
  gameId: string;
  feed: Feed;
}

export async function openMarket(caller: Caller | null, gameId: string): Promise<GameMarket> {
  return { gameId, feed: await openFeed(await getVisibleGame(caller, gameId)) };
}
