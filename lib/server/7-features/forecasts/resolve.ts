import type { ForecastResource } from "@/lib/contract/forecasts";
import { cameTrue, returnPercentOf } from "@/lib/domain/forecasts/outcome";
import { decidableFromMs } from "@/lib/domain/forecasts/question";
import { COMPANY_ENDS } from "@/lib/domain/prices/prices";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Forecast } from "@/lib/server/1-runtime/generated/client";
import type { Game } from "@/lib/server/3-games/game";
import { gameTimeMs, isOver } from "@/lib/server/3-games/game-clock";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { holdingOver, type Span } from "./holding";

export type Standing = Forecast & Pick<ForecastResource, "status">;

function undecided(game: Game, row: Forecast): Standing {
  return { ...row, status: isOver(game) ? "VOID" : "WAITING" };
}

export function takesAnswers(game: Game, { startAt }: Pick<Forecast, "startAt">): boolean {
  return !isOver(game) && gameTimeMs(game) <= startAt.getTime();
}

/** It counts nothing after the span, so the outcome is the same however far the clock has gone on. */
async function resolve(game: Game, feed: Feed, row: Forecast, span: Span): Promise<Standing> {
  const { id, ticker, indexTicker, withDividends } = row;
  const stock = await holdingOver(feed, ticker, span);
  const index = indexTicker === null ? null : await holdingOver(feed, indexTicker, span);
  if (stock === "NO_CLOSE" || index === "NO_CLOSE") return undecided(game, row);
  if (stock === "NOT_KNOWN" || index === "NOT_KNOWN") return { ...row, status: "WAITING" };
  const returnPercent = returnPercentOf(stock, withDividends);
  const indexPercent = index ? returnPercentOf(index, withDividends) : null;
  await db().forecast.updateMany({
    where: { id, outcome: null },
    data: {
      resolvedAt: new Date(Math.max(stock.endMs, index?.endMs ?? -Infinity)),
      outcome: cameTrue(row, returnPercent, indexPercent),
      returnPercent: returnPercent.toFixed(),
      indexPercent: indexPercent?.toFixed(),
      endReason:
        stock.seriesEnd &&
        (COMPANY_ENDS.find((one) => one === stock.seriesEnd?.reason) ?? "UNKNOWN"),
    },
  });
  const stored = await db().forecast.findUnique({ where: { id } });
  return stored ? { ...stored, status: "RESOLVED" } : { ...row, status: "WAITING" };
}

/**
 * Where a question stands on the game's clock. The first read after its end resolves it, so a step
 * has no work to do, and the feed cannot tell the outcome early.
 */
export async function standingOf(game: Game, feed: Feed, row: Forecast): Promise<Standing> {
  if (takesAnswers(game, row)) return { ...row, status: "OPEN" };
  const startMs = row.startAt.getTime();
  if (row.resolvedAt) return { ...row, status: "RESOLVED" };
  const fromMs = decidableFromMs(startMs, row.horizon, feed.period);
  if (fromMs <= feed.nowMs) {
    const [endMs] = game.clockDate === null ? [fromMs] : await feed.dayCloses(fromMs - 1);
    if (endMs !== undefined) return resolve(game, feed, row, { startMs, endMs });
  }
  return undecided(game, row);
}

/** All of a game's questions, newest first. */
export async function standingsOf(game: Game, feed: Feed): Promise<Standing[]> {
  const where = { gameId: game.id };
  const standings: Standing[] = [];
  for (const row of await db().forecast.findMany({ where, orderBy: { sequence: "desc" } }))
    standings.push(await standingOf(game, feed, row));
  return standings;
}
