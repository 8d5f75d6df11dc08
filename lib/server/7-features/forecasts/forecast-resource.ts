import {
  answerForecastContract,
  deleteForecastContract,
  FEWEST_ANSWERS_SHOWN,
  getForecastContract,
  listForecastAnswersContract,
  type ForecastResource,
} from "@/lib/contract/forecasts";
import { hrefOf } from "@/lib/contract/route-contract";
import { brierOf, spreadOf } from "@/lib/domain/forecasts/scores";
import { groupBy } from "@/lib/domain/lists/group-by";
import { momentText } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { db } from "@/lib/server/1-runtime/database/database";
import { mayCall, type Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { mayHost } from "@/lib/server/3-games/game-access";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { forecasting, isForecaster } from "./forecast-access";
import type { Standing } from "./resolve";

export function brierText(brier: number): string {
  return brier.toFixed(4);
}

function resultOf(row: Standing): ForecastResource["result"] {
  const { status, outcome, resolvedAt, returnPercent, indexPercent, endReason } = row;
  if (status !== "RESOLVED" || outcome === null || !resolvedAt || !returnPercent) return null;
  return {
    outcome,
    date: momentText(resolvedAt.getTime()),
    returnPercent: returnPercent.toFixed(2),
    indexPercent: indexPercent?.toFixed(2) ?? null,
    endReason,
  };
}

/** Reads the answers to these questions, and gives the way to describe each to the caller. */
export async function forecastDescriber(
  { caller, game, feed, section }: { caller: Caller; game: Game; feed: Feed; section?: string },
  rows: readonly Standing[],
): Promise<(row: Standing) => ForecastResource> {
  const user = await forecasting(game, section);
  const forecastId = { in: rows.map(({ id }) => id) };
  const select = { forecastId: true, probabilityPercent: true } as const;
  const [answers, ownAnswers, playerCount, forecasts] = await Promise.all([
    db().forecastAnswer.findMany({ where: { forecastId, user }, select }),
    db().forecastAnswer.findMany({ where: { forecastId, userId: caller.id }, select }),
    db().user.count({ where: user }),
    isForecaster(caller, game),
  ]);
  const answersTo = groupBy(answers, (answer) => answer.forecastId);
  const hosts = mayHost(caller, game);
  // From the feed, since a blind game's end changes the names.
  const nameOf = (ticker: string): string => feed.instruments.get(ticker)?.name ?? ticker;

  return (row) => {
    const { id, gameId, kind, ticker, indexTicker, status } = row;
    const given = (answersTo.get(id) ?? []).map(({ probabilityPercent }) => probabilityPercent);
    const own = ownAnswers.find((answer) => answer.forecastId === id);
    const result = resultOf(row);
    const showsSpread = hosts
      ? given.length > 0
      : status !== "OPEN" && given.length >= FEWEST_ANSWERS_SHOWN;
    const address = { id: gameId, forecastId: id };
    const self = hrefOf(getForecastContract, address);
    return {
      id,
      gameId,
      kind,
      ticker,
      name: nameOf(ticker),
      indexTicker,
      indexName: indexTicker && nameOf(indexTicker),
      fallPercent: row.fallPercent,
      horizon: row.horizon,
      withDividends: row.withDividends,
      startDate: momentText(row.startAt.getTime()),
      status,
      result,
      probabilityPercent: own?.probabilityPercent ?? null,
      brier: own && result ? brierText(brierOf([{ ...own, outcome: result.outcome }])) : null,
      answerCount: given.length,
      playerCount,
      spread: showsSpread ? spreadOf(given) : null,
      links: linksOf(self, {
        answer:
          mayCall(caller, answerForecastContract) &&
          forecasts &&
          status === "OPEN" &&
          hrefOf(answerForecastContract, address),
        answers: hosts && hrefOf(listForecastAnswersContract, address),
        delete: mayCall(caller, deleteForecastContract) && hosts && self,
      }),
    };
  };
}
