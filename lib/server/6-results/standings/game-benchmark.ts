import { LRUCache } from "lru-cache";
import type { BenchmarkCurveResource } from "@/lib/contract/leaderboard";
import type { Currency } from "@/lib/domain/money/currency";
import { riskFigures } from "@/lib/domain/results/returns";
import { momentText } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { gameStartMs } from "@/lib/server/3-games/game-clock";
import { buyAndHold } from "../performance/buy-and-hold";
import { gainText, statisticText } from "../performance/figure-text";
import { DAILY, resolutionFor, timesSince } from "../performance/price-record";
import type { Standings } from "./compute-standings";
import { hasSharpeRatios } from "./read-players";

type GameBenchmark = Omit<BenchmarkCurveResource, "links">;

/** FIGURES reads no more prices than the leaderboard's line needs. */
type Detail = "FIGURES" | "CURVE";

interface Request {
  standings: Standings;
  currency: Currency;
  detail: Detail;
}

const NONE: GameBenchmark = { benchmark: null, curve: [] };
const MAX_POINTS = 200_000;

async function followBenchmark({ standings, currency, detail }: Request): Promise<GameBenchmark> {
  const { game, feed, rows } = standings;
  const startMs = Math.min(gameStartMs(game), feed.nowMs);
  const resolution = detail === "CURVE" ? resolutionFor(feed, startMs) : DAILY;
  const withSharpe = resolution === DAILY && hasSharpeRatios(game, rows.length);
  const timesMs =
    detail === "CURVE" || withSharpe
      ? await timesSince(feed, startMs, resolution)
      : [startMs, feed.nowMs];
  const held = await buyAndHold(feed, currency, { timesMs, resolution });
  if (!held?.growth.at(-1)) return NONE;
  const { index, growth } = held;
  const daily = withSharpe ? growth.filter((value) => value !== null).map(Number) : [];
  return {
    benchmark: {
      index: index && { id: index.id, name: index.name },
      returnPercent: gainText(growth.at(-1)),
      sharpeRatio: statisticText(riskFigures(daily, feed.tradingDaysPerYear).sharpeRatio, 1),
    },
    curve: timesMs.map((timeMs, point) => ({
      date: momentText(timeMs),
      returnPercent: gainText(growth[point]),
    })),
  };
}

const cache = new LRUCache<string, GameBenchmark, Request>({
  max: 1_000,
  maxSize: MAX_POINTS,
  sizeCalculation: ({ curve }) => curve.length + 1,
  fetchMethod: (_key, _stale, { context }) => followBenchmark(context),
  ignoreFetchAbort: true,
});

/** Buying and holding from the game's start up to the time of its standings. */
export async function gameBenchmark(request: Request): Promise<GameBenchmark> {
  const { game, feed } = request.standings;
  const { currency, detail } = request;
  const key = [game.id, game.ended, game.dataset?.revision, feed.nowMs, currency, detail].join(" ");
  try {
    return await cache.forceFetch(key, { context: request });
  } catch (error) {
    // The players can be ranked even while a provider has no history of the index.
    if (error instanceof ApiError) return NONE;
    throw error;
  }
}
