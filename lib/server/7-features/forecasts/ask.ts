import {
  DEFAULT_ANSWER_MINUTES,
  MAX_FORECASTS,
  MAX_OPEN_FORECASTS,
  type ForecastResource,
  type NewForecast,
} from "@/lib/contract/forecasts";
import { violationAt } from "@/lib/contract/violations";
import { horizonsOf } from "@/lib/domain/forecasts/question";
import { MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import type { Forecast } from "@/lib/server/1-runtime/generated/client";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { getHostedGame } from "@/lib/server/3-games/game-access";
import { gameTimeMs, isOver, toClockResource } from "@/lib/server/3-games/game-clock";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import { chosenBenchmarkOf, countsDividends } from "@/lib/server/4-prices/feed/benchmark";
import { isDerived } from "@/lib/server/4-prices/feed/desks";
import { getStock } from "@/lib/server/4-prices/feed/find-instrument";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { getForecastRow, type ForecastAddress } from "./forecast-access";
import { getForecast } from "./forecasts";
import { takesAnswers } from "./resolve";

const TERMS = ["kind", "ticker", "fallPercent", "horizon"] as const;
type Terms = Pick<Forecast, (typeof TERMS)[number] | "indexTicker" | "withDividends">;

async function termsOf(game: Game, asked: NewForecast): Promise<Terms> {
  const { kind, horizon, fallPercent = null } = asked;
  const feed = await openFeed(game);
  const horizons = horizonsOf(feed.period);
  if (!horizons.includes(horizon))
    throw invalid(violationAt("horizon", "oneOf", { options: horizons.join(", ") }));
  const stock = await getStock(feed, asked.ticker);
  if (isDerived(stock)) throw new ApiError(409, "forecast.not.stock");
  if (feed.hasEnded?.(stock.id)) throw new ApiError(409, "forecast.series.ended");
  const index = kind === "BEATS_INDEX" ? chosenBenchmarkOf(game, feed, game.currency) : null;
  if (index === undefined) throw new ApiError(409, "forecast.no.index");
  if (index?.id === stock.id) throw new ApiError(409, "forecast.own.index");
  const withDividends = !index || countsDividends(game, feed, index);
  const indexTicker = index?.id ?? null;
  return { kind, ticker: stock.id, indexTicker, fallPercent, horizon, withDividends };
}

/**
 * Prices on the wall clock never pause. There they count from the end of the time to answer, so that
 * answering late shows nothing of the span.
 */
function startOf(game: Game, answerMinutes = DEFAULT_ANSWER_MINUTES): Date {
  const nowMs = gameTimeMs(game);
  if (game.clockDate !== null) return new Date(nowMs);
  return new Date(Math.ceil(nowMs / SECOND_MS) * SECOND_MS + answerMinutes * MINUTE_MS);
}

/** The game's own row tells every page whether there is anything to fetch. */
async function tellGame(tx: Db, gameId: string): Promise<void> {
  const { _count: forecastCount, _max: latest } = await tx.forecast.aggregate({
    where: { gameId },
    _count: true,
    _max: { startAt: true },
  });
  const data = { forecastCount, forecastsCloseAt: latest.startAt };
  await tx.game.update({ where: { id: gameId }, data });
  await publish(tx, { topic: `game:${gameId}`, kind: "game" });
}

async function refuseOneMore(tx: Db, game: Game, terms: Terms): Promise<void> {
  if (isOver(game)) throw new ApiError(409, "game.ended");
  if (game.clockDate !== null && toClockResource(game).running)
    throw new ApiError(409, "forecast.clock.running");
  const asked = await tx.forecast.findMany({ where: { gameId: game.id } });
  if (asked.length >= MAX_FORECASTS)
    throw new ApiError(409, "forecast.too.many", { values: { max: MAX_FORECASTS } });
  const open = asked.filter((row) => takesAnswers(game, row));
  if (open.some((row) => TERMS.every((term) => row[term] === terms[term])))
    throw new ApiError(409, "forecast.asked");
  if (open.length >= MAX_OPEN_FORECASTS)
    throw new ApiError(409, "forecast.too.many.open", { values: { max: MAX_OPEN_FORECASTS } });
}

export async function askForecast(
  caller: Caller,
  gameId: string,
  asked: NewForecast,
): Promise<ForecastResource> {
  // Outside the lock, since a live feed may have to ask its provider.
  const terms = await termsOf(await getHostedGame(caller, gameId), asked);
  const id = newId();
  await withLockedGame(gameId, async (tx, game) => {
    await refuseOneMore(tx, game, terms);
    const startAt = startOf(game, asked.answerMinutes);
    await tx.forecast.create({ data: { ...terms, id, gameId, startAt } });
    await tellGame(tx, gameId);
  });
  return getForecast(caller, { id: gameId, forecastId: id });
}

export async function deleteForecast(caller: Caller, address: ForecastAddress): Promise<void> {
  await getHostedGame(caller, address.id);
  await withLockedGame(address.id, async (tx) => {
    const { id, gameId } = await getForecastRow(address, tx);
    await tx.forecast.delete({ where: { id } });
    await tellGame(tx, gameId);
  });
}
