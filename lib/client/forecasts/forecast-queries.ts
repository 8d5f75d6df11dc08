import {
  keepPreviousData,
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from "@tanstack/react-query";
import { useEffect, useEffectEvent } from "react";
import {
  answerForecastContract,
  getForecastScoresContract,
  listForecastAnswersContract,
  listForecastsContract,
  type ForecastAnswerResource,
  type ForecastResource,
  type ForecastScores,
} from "@/lib/contract/forecasts";
import type { GameResource } from "@/lib/contract/games";
import type { Page } from "@/lib/contract/paging";
import type { Unparsed } from "@/lib/contract/route-contract";
import { decidableFromMs } from "@/lib/domain/forecasts/question";
import { SECOND_MS } from "@/lib/domain/time/time";
import { api } from "../api/api";
import { contractQuery, invalidate, SAME_EACH_DAY } from "../api/contract-query";
import { hasLink } from "../api/links";
import { reread } from "../api/reread";
import { runsOnWallClock } from "../games/game-phase";
import { useSectionFilter } from "../games/section-queries";

/** No event tells a host of each answer, or a player that the time to answer is up. */
const OPEN_REFRESH_MS = { host: 2 * SECOND_MS, wallClock: 10 * SECOND_MS };

export function forecastsPath(gameId: string): string {
  return `/games/${encodeURIComponent(gameId)}/forecasts`;
}

export function hostsForecasts(game: GameResource): boolean {
  return hasLink(game, "members");
}

/** The section in the page's address. Only hosts may filter by one. */
export function useForecastSection(game: GameResource): string | undefined {
  const [section] = useSectionFilter();
  return hostsForecasts(game) ? section : undefined;
}

function isOutOfDate(
  { status, startDate, horizon }: ForecastResource,
  game: GameResource,
): boolean {
  const { date } = game.clock;
  if (status === "OPEN") return date > startDate;
  const decidableMs = decidableFromMs(Date.parse(startDate), horizon, game.period);
  return status === "WAITING" && Date.parse(date) >= decidableMs;
}

/** A new day reads them again only if it closes or decides one. */
export function useForecasts(
  game: GameResource,
  query: Unparsed<typeof listForecastsContract, "query">,
): UseQueryResult<Page<ForecastResource>> {
  const client = useQueryClient();
  const read = contractQuery(
    listForecastsContract,
    { params: { id: game.id }, query },
    SAME_EACH_DAY,
  );
  const openRefreshMs = hostsForecasts(game)
    ? OPEN_REFRESH_MS.host
    : runsOnWallClock(game) && OPEN_REFRESH_MS.wallClock;
  const result = useQuery({
    ...read,
    // The game tells of these also where no stream follows it.
    queryKey: [...read.queryKey, game.forecastCount, game.clock.ended],
    enabled: game.forecastCount > 0,
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) =>
      state.data?.content.some(({ status }) => status === "OPEN") === true && openRefreshMs,
  });
  const isBehind = result.data?.content.some((forecast) => isOutOfDate(forecast, game)) ?? false;
  const catchUp = useEffectEvent(() => reread(client, listForecastsContract.path));
  useEffect(() => {
    if (isBehind) catchUp();
  }, [isBehind, game.clock.date]);
  return result;
}

export function useForecastAnswers(
  { gameId: id, id: forecastId, status }: ForecastResource,
  query: Unparsed<typeof listForecastAnswersContract, "query">,
): UseQueryResult<Page<ForecastAnswerResource>> {
  const request = { params: { id, forecastId }, query };
  return useQuery({
    ...contractQuery(listForecastAnswersContract, request, SAME_EACH_DAY),
    placeholderData: keepPreviousData,
    refetchInterval: status === "OPEN" && OPEN_REFRESH_MS.host,
  });
}

export function useForecastScores(game: GameResource): UseQueryResult<ForecastScores> {
  const request = { params: { id: game.id }, query: { section: useForecastSection(game) } };
  return useQuery({
    ...contractQuery(getForecastScoresContract, request),
    placeholderData: keepPreviousData,
  });
}

export function useAnswer(
  { gameId: id, id: forecastId }: ForecastResource,
  onError: (error: Error) => void,
): UseMutationResult<ForecastResource, Error, number> {
  const client = useQueryClient();
  return useMutation({
    // In order, so that the last one tapped is the one stored.
    scope: { id: `forecast ${forecastId}` },
    mutationFn: (probabilityPercent) =>
      api(answerForecastContract, { params: { id, forecastId }, body: { probabilityPercent } }),
    onError,
    onSettled: () => invalidate(client, listForecastsContract),
  });
}
