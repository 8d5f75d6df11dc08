import type {
  ForecastAnswerResource,
  ForecastResource,
  listForecastAnswersContract,
} from "@/lib/contract/forecasts";
import type { Parsed } from "@/lib/contract/route-contract";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { mapSlice, sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getHostedGame, getVisibleGame } from "@/lib/server/3-games/game-access";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import {
  findForecasters,
  forecasting,
  getForecastRow,
  isForecaster,
  type ForecastAddress,
} from "./forecast-access";
import { getForecast } from "./forecasts";
import { takesAnswers } from "./resolve";

export async function answerForecast(
  caller: Caller,
  address: ForecastAddress,
  probabilityPercent: number,
): Promise<ForecastResource> {
  if (!(await isForecaster(caller, await getVisibleGame(caller, address.id))))
    throw new ApiError(403, "forecast.players.only");
  // A step holds the same lock, so an answer is stored before its prices can be seen, or not at all.
  await withLockedGame(address.id, async (tx, game) => {
    const row = await getForecastRow(address, tx);
    if (!takesAnswers(game, row)) throw new ApiError(409, "forecast.closed");
    const key = { forecastId: row.id, userId: caller.id };
    const answer = { probabilityPercent, answeredAt: clock.now() };
    await tx.forecastAnswer.upsert({
      where: { forecastId_userId: key },
      create: { ...key, ...answer },
      update: answer,
    });
  });
  return getForecast(caller, address);
}

export async function listForecastAnswers(
  caller: Caller,
  address: ForecastAddress,
  query: Parsed<typeof listForecastAnswersContract, "query">,
): Promise<Slice<ForecastAnswerResource>> {
  const game = await getHostedGame(caller, address.id);
  const { id: forecastId } = await getForecastRow(address);
  const [players, answers] = await Promise.all([
    findForecasters(game.id, await forecasting(game, query.section)),
    db().forecastAnswer.findMany({ where: { forecastId } }),
  ]);
  const sorted = query.sort.direction === "asc" ? players : players.toReversed();
  return mapSlice(sliceOf(sorted, query), (player) => {
    const answer = answers.find(({ userId }) => userId === player.userId);
    return {
      ...player,
      probabilityPercent: answer?.probabilityPercent ?? null,
      answeredAt: answer?.answeredAt.toISOString() ?? null,
    };
  });
}
