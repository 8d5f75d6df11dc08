import type { BenchmarkCurveResource } from "@/lib/contract/leaderboard";
import type { Currency } from "@/lib/domain/money/currency";
import { cashText } from "@/lib/domain/money/money";
import { riskFigures } from "@/lib/domain/results/returns";
import { momentText } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { isBusy } from "@/lib/server/1-runtime/limits/heavy-work";
import { cashOf, sharedLineOf } from "@/lib/server/3-games/game";
import { gameStartMs } from "@/lib/server/3-games/game-clock";
import { buyAndHold } from "../performance/buy-and-hold";
import { gainText, riskAdjustedText, statisticText } from "../performance/figure-text";
import { DAILY, pointsFrom, resolutionFor } from "../performance/price-record";
import type { Standings } from "./compute-standings";
import { hasRiskFigures } from "./read-players";

type GameBenchmark = Omit<BenchmarkCurveResource, "links">;

interface Request {
  standings: Standings;
  currency: Currency;
  /** Without it there is no curve. */
  curveFromMs?: number;
}

const NONE: GameBenchmark = { benchmark: null, curve: [] };

async function followBenchmark(request: Request): Promise<GameBenchmark> {
  const { standings, currency, curveFromMs = Infinity } = request;
  const { game, feed, rows } = standings;
  const startMs = Math.min(gameStartMs(game), feed.nowMs);
  const resolution = curveFromMs < Infinity ? resolutionFor(feed, startMs) : DAILY;
  const askedBy = sharedLineOf(game);
  const held = await buyAndHold({ game, feed, currency, startMs, resolution, askedBy });
  const { index, timesMs, growth, tally, riskTally, withDividends } = held;
  const last = growth.at(-1);
  if (!last) return NONE;
  const withRisk = resolution === DAILY && hasRiskFigures(game, rows.length);
  const { sharpeRatio } = riskFigures(tally, feed.barsPerYear(startMs));
  return {
    benchmark: {
      index: index && { id: index.id, name: index.name },
      withDividends,
      returnPercent: gainText(last),
      riskAdjustedPercent: withRisk ? riskAdjustedText({ growth: last, riskTally }) : null,
      sharpeRatio: withRisk ? statisticText(sharpeRatio, 1) : null,
      ...(game.rankBy === "WEALTH" &&
        !game.income && { equity: cashText(last.times(cashOf(game).startingCash), currency) }),
    },
    curve: await pointsFrom(timesMs, curveFromMs, (timeMs, point) => ({
      date: momentText(timeMs),
      returnPercent: gainText(growth[point]),
    })),
  };
}

/** By the rows of the standings, which all readers of one moment share. */
const known = new WeakMap<object, Map<string, Promise<GameBenchmark>>>();

/** Buying and holding from the game's start up to the time of its standings. */
export async function gameBenchmark(request: Request): Promise<GameBenchmark> {
  const { standings, currency, curveFromMs } = request;
  const key = `${currency} ${String(curveFromMs)}`;
  const answers = known.get(standings.rows) ?? new Map<string, Promise<GameBenchmark>>();
  const answer = answers.get(key) ?? followBenchmark(request);
  known.set(standings.rows, answers.set(key, answer));
  try {
    return await answer;
  } catch (error) {
    answers.delete(key);
    // The players can be ranked even while a provider has no history of the index.
    if (error instanceof ApiError && !isBusy(error)) return NONE;
    throw error;
  }
}
