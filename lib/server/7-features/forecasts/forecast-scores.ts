import {
  FEWEST_ANSWERS_SHOWN,
  getForecastScoresContract,
  listForecastsContract,
  type ForecastScore,
  type ForecastScores,
} from "@/lib/contract/forecasts";
import { hrefOf } from "@/lib/contract/route-contract";
import {
  brierOf,
  calibrationOf,
  crowdBrierOf,
  questionCountOf,
  type JudgedAnswer,
} from "@/lib/domain/forecasts/scores";
import { groupBy } from "@/lib/domain/lists/group-by";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { mayHost } from "@/lib/server/3-games/game-access";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { findForecasters, forecasting, getGameToRead } from "./forecast-access";
import { brierText } from "./forecast-resource";
import { standingsOf } from "./resolve";

function scoreOf(answers: readonly JudgedAnswer[]): ForecastScore {
  return {
    questionCount: questionCountOf(answers),
    brier: brierText(brierOf(answers)),
    calibration: calibrationOf(answers),
  };
}

async function judgedAnswersOf(
  game: Game,
  section?: string,
): Promise<(JudgedAnswer & { userId: string })[]> {
  const standings = await standingsOf(game, await openFeed(game));
  const resolved = standings.filter(({ status }) => status === "RESOLVED");
  const outcomes = new Map(resolved.map(({ id, outcome }) => [id, outcome === true]));
  const answers = await db().forecastAnswer.findMany({
    where: { forecastId: { in: [...outcomes.keys()] }, user: await forecasting(game, section) },
    select: { forecastId: true, userId: true, probabilityPercent: true },
  });
  return answers.map(({ forecastId: questionId, userId, probabilityPercent }) => ({
    questionId,
    userId,
    probabilityPercent,
    outcome: outcomes.get(questionId) === true,
  }));
}

export async function getForecastScores(
  caller: Caller,
  id: string,
  section?: string,
): Promise<ForecastScores> {
  const game = await getGameToRead(caller, id, section);
  const hosts = mayHost(caller, game);
  const answers = await judgedAnswersOf(game, section);
  const pooled = [...groupBy(answers, ({ questionId }) => questionId).values()]
    .filter((given) => hosts || given.length >= FEWEST_ANSWERS_SHOWN)
    .flat();
  const byUser = groupBy(answers, ({ userId }) => userId);
  const shownIds = [...byUser.keys()].filter((userId) => hosts || userId === caller.id);
  const players = await findForecasters(id, { id: { in: shownIds } });
  return {
    overall:
      pooled.length > 0
        ? { ...scoreOf(pooled), crowdBrier: brierText(crowdBrierOf(pooled)) }
        : null,
    players: players
      .map((player) => ({ ...player, ...scoreOf(byUser.get(player.userId) ?? []) }))
      .sort((a, b) => Number(a.brier) - Number(b.brier)),
    links: linksOf(hrefOf(getForecastScoresContract, { id }, { section }), {
      forecasts: hrefOf(listForecastsContract, { id }, { section }),
    }),
  };
}
