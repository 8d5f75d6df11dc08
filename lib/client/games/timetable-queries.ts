import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { GameResource } from "@/lib/contract/games";
import { getTimetableContract, type TimetableResource } from "@/lib/contract/timetable";
import { contractQuery, SAME_EACH_DAY } from "../api/contract-query";
import { hasLink } from "../api/links";

/** Idle in a game without one. Its next steps are read again when one has been made. */
export function useTimetable(game: GameResource): UseQueryResult<TimetableResource> {
  const query = contractQuery(getTimetableContract, { params: { id: game.id } }, SAME_EACH_DAY);
  return useQuery({
    ...query,
    queryKey: [...query.queryKey, game.clock.nextStepAt],
    enabled: hasLink(game, "timetable"),
    placeholderData: keepPreviousData,
  });
}
