import { LRUCache } from "lru-cache";
import { dayNumber } from "@/lib/domain/research/holder-closes";
import { dayOf, MINUTE_MS, type Day } from "@/lib/domain/time/time";
import { Cacheable } from "@/lib/server/1-runtime/answers/reply";
import {
  keptOutsideAmbientTransaction,
  outsideAmbientTransaction,
} from "@/lib/server/1-runtime/database/ambient-transaction";
import { installSecrets } from "@/lib/server/1-runtime/database/install";
import type { Caller } from "@/lib/server/2-callers/caller";
import { cashOf, type Game } from "@/lib/server/3-games/game";
import { findVisibleGames, getVisibleGame } from "@/lib/server/3-games/game-access";
import { gameTimeMs, shiftDay } from "@/lib/server/3-games/game-clock";
import { BlindFeed } from "../blind/blind-feed";
import { disguiseOf } from "../blind/disguise";
import { withDerived } from "../derived/open-desks";
import type { Feed, PromptFeed } from "../feed/feed";
import { freezeFeed } from "../feed/frozen-feed";
import { openLiveFeed } from "../live/live-feed";
import { openReplayFeed } from "../replay/replay-feed";
import { withHistory } from "../replay/replay-history";
import type { DatasetRevision } from "../replay/revision-cache";
import { storedHistoryOf } from "../replay/stored-history";
import { periodWithin } from "../replay/trading-calendar";
import { openSimulatedFeed } from "../simulated/simulated-feed";
import { tickAt } from "../simulated/ticks";

/** `world` names the prices that it plays. */
function withNoDelay(feed: PromptFeed, world: string): Feed {
  return Object.assign(feed, {
    pastKey: `${world} ${feed.period} ${String(dayNumber(feed.nowMs))}`,
    knownUntilMs: feed.nowMs,
    latestReportMs: 0,
    completeUntilMs: () => feed.nowMs,
    lookUp: (ticker: string) => Promise.resolve(feed.instruments.get(ticker)),
  });
}

async function openReplay(game: Game, dataset: DatasetRevision, atMs: number): Promise<PromptFeed> {
  const { dayShift, startDate, endDate, ended } = game;
  if (!startDate || !endDate) throw new Error("A replay has a first and a last day");
  const real = (day: Day): Day => shiftDay(day, -dayShift);
  const span = { firstDate: real(startDate), lastDate: real(endDate) };
  const period = await periodWithin(dataset, span);
  const [prices, history] = await Promise.all([
    openReplayFeed(dataset, real(dayOf(atMs)), period),
    storedHistoryOf(dataset),
  ]);
  const replay = history
    ? withHistory(prices, history, span.firstDate, cashOf(game).currency)
    : prices;
  if (!game.blind) return replay;
  return new BlindFeed(replay, { ...(await disguiseOf(game.id)), dayShift, startDate, ended });
}

/** By game. A feed holds on to its dataset's lists, so these are few and soon go. */
const latestReplays = new LRUCache<string, { terms: string; feed: Feed }>({
  max: 100,
  ttl: MINUTE_MS,
  ttlAutopurge: true,
});

/** A whole class reads the same day, so all get one feed, with what it has worked out already. */
async function sharedReplay(game: Game, dataset: DatasetRevision, atMs: number): Promise<Feed> {
  const terms = [dataset.revision, atMs, game.endDate, game.ended].join(" ");
  const known = latestReplays.get(game.id);
  if (known?.terms === terms) return known.feed;
  const world = `${game.blind ? game.id : dataset.id} ${String(dataset.revision)}`;
  const feed = withDerived(withNoDelay(await openReplay(game, dataset, atMs), world), game);
  if (atMs === gameTimeMs(game)) latestReplays.set(game.id, { terms, feed });
  return feed;
}

/** The one place that knows which kind of feed a game has. */
export async function openFeed(game: Game, atMs: number = gameTimeMs(game)): Promise<Feed> {
  if (game.feed === "LIVE") {
    const live = keptOutsideAmbientTransaction(
      await outsideAmbientTransaction(() => openLiveFeed(atMs, game.id)),
    );
    return game.finalPrices ? freezeFeed(live, game.finalPrices) : live;
  }
  if (game.dataset) return sharedReplay(game, game.dataset, atMs);
  const { market } = await installSecrets();
  return withDerived(withNoDelay(openSimulatedFeed(market, atMs), String(market.createdMs)), game);
}

/** A market as it is seen through one game. */
export interface GameMarket {
  gameId: string;
  game: Game;
  feed: Feed;
}

export async function openMarket(caller: Caller | null, gameId: string): Promise<GameMarket> {
  const game = await getVisibleGame(caller, gameId);
  return { gameId, game, feed: await openFeed(game) };
}

/** While it stays the same, so does all that the game's feed answers. The live feed has none. */
function feedVersionOf({ feed, dataset, ended }: Game, atMs: number): string | null {
  switch (feed) {
    case "LIVE":
      return null;
    case "REPLAY":
      return `${String(dataset?.revision)} ${String(atMs)} ${String(ended)}`;
    case "SIMULATED":
      return String(tickAt(atMs));
  }
}

/** For a route whose address names the game, and whose answer is the same for all who may see that. */
export async function marketAnswer<Resource>(
  caller: Caller | null,
  gameId: string,
  describe: (market: GameMarket) => Promise<Resource>,
): Promise<Cacheable<Resource>> {
  const game = await getVisibleGame(caller, gameId);
  const atMs = gameTimeMs(game);
  return new Cacheable(feedVersionOf(game, atMs), async () =>
    describe({ gameId, game, feed: await openFeed(game, atMs) }),
  );
}

/** By game, for those of them that the caller may see. */
export async function openMarkets(
  caller: Caller,
  gameIds: readonly string[],
): Promise<Map<string, GameMarket>> {
  const games = await findVisibleGames(caller, gameIds);
  return new Map(
    await Promise.all(
      games.map(
        async (game) => [game.id, { game, gameId: game.id, feed: await openFeed(game) }] as const,
      ),
    ),
  );
}
