import type { PauseReasons } from "@/lib/contract/clock";
import { crashSince, startWatch, watchCloses } from "@/lib/domain/life/crash-watch";
import { MONTHS_A_YEAR, monthsSince } from "@/lib/domain/life/months";
import {
  dayNumber,
  holderCloses,
  NO_PAST,
  type HolderCloses,
} from "@/lib/domain/research/holder-closes";
import { DAY_MS, type Day } from "@/lib/domain/time/time";
import type { Game } from "@/lib/server/3-games/game";
import { gameStartMs, gameTimeMs } from "@/lib/server/3-games/game-clock";
import { MAX_BARS } from "@/lib/server/4-prices/feed/bare-bars";
import { chosenBenchmarkOf } from "@/lib/server/4-prices/feed/benchmark";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";

const MILESTONE_YEARS = 5;

type Pauses = Pick<Game, "pausedFor" | "crashWatch">;

function wholePercent(fraction: number): number {
  return Math.round(100 * fraction);
}

async function benchmarkSince(game: Game, feed: Feed, fromMs: number): Promise<HolderCloses> {
  const benchmark = chosenBenchmarkOf(game, feed, game.currency);
  const request = { interval: "DAY", fromMs, limit: MAX_BARS } as const;
  return holderCloses((benchmark && (await feed.pricePast?.(benchmark.id, request))) ?? NO_PAST);
}

/** A jump that ends over a year after a milestone has left it behind. */
async function milestoneOf(game: Game, feed: Feed): Promise<PauseReasons["milestone"]> {
  const startMs = gameStartMs(game);
  const yearsAt = (timeMs: number): number =>
    Math.floor(monthsSince(startMs, timeMs) / MONTHS_A_YEAR);
  const years = yearsAt(feed.nowMs);
  if (years % MILESTONE_YEARS !== 0 || years === yearsAt(gameTimeMs(game))) return undefined;

  const now = new Date(feed.nowMs);
  const fromMs = Date.UTC(now.getUTCFullYear() - MILESTONE_YEARS, now.getUTCMonth());
  const market = (await benchmarkSince(game, feed, fromMs)).worths.at(-1);
  const months = feed.months?.() ?? [];
  const [first, last] = [months.findLast(({ timeMs }) => timeMs <= startMs), months.at(-1)];
  return {
    years,
    marketPercent: market === undefined ? null : wholePercent(market - 1),
    pricesPercent: first && last ? wholePercent(last.priceIndex / first.priceIndex - 1) : null,
  };
}

/** The watch rests while its setting is off, and catches up at the next step with it on. */
async function watchForCrash(
  game: Game,
  feed: Feed,
): Promise<Pick<Game, "crashWatch"> & Pick<PauseReasons, "crash">> {
  const before = game.crashWatch ?? startWatch(dayNumber(gameStartMs(game)));
  const crashWatch = watchCloses(before, await benchmarkSince(game, feed, before.day * DAY_MS));
  const fall = crashSince(crashWatch, dayNumber(gameTimeMs(game)));
  if (fall === null) return { crashWatch };
  return { crashWatch, crash: { number: crashWatch.crashes, fallPercent: wholePercent(fall) } };
}

/** What to store with a step from the game's day to `day`. The clock pauses if `pausedFor` is set. */
export async function pausesOn(game: Game, day: Day): Promise<Pauses> {
  const asks = game.income !== null && (game.pauseEveryFiveYears || game.pauseAfterCrash);
  if (!asks && !game.pauseAtBigNews) return { pausedFor: null, crashWatch: game.crashWatch };

  const feed = await openFeed({ ...game, clockDate: day });
  const news =
    game.pauseAtBigNews && feed.economy?.news(feed.nowMs - DAY_MS).some(({ big }) => big);
  const milestone = asks && game.pauseEveryFiveYears && (await milestoneOf(game, feed));
  const { crashWatch, crash } =
    asks && game.pauseAfterCrash
      ? await watchForCrash(game, feed)
      : { crashWatch: game.crashWatch };
  const reasons = {
    ...(news && { news }),
    ...(milestone && { milestone }),
    ...(crash && { crash }),
  };
  return { pausedFor: Object.keys(reasons).length > 0 ? reasons : null, crashWatch };
}
