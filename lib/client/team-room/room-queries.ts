import {
  keepPreviousData,
  useQuery,
  useQueryClient,
  type UseQueryResult,
} from "@tanstack/react-query";
import {
  listDeedsContract,
  listGameContributionsContract,
  listTeamContributionsContract,
  type Contribution,
  type Deed,
  type DeedKind,
} from "@/lib/contract/contributions";
import type { GameResource } from "@/lib/contract/games";
import type { Page } from "@/lib/contract/paging";
import { MAX_TEAM_SIZE } from "@/lib/contract/team-rules";
import {
  deleteTeamMessageContract,
  listTeamMessagesContract,
  writeTeamMessageContract,
} from "@/lib/contract/team-thread";
import { getTeamContract, type TeamResource } from "@/lib/contract/teams";
import { SECOND_MS } from "@/lib/domain/time/time";
import { api } from "../api/api";
import { contractQuery, SAME_EACH_DAY } from "../api/contract-query";
import { reread } from "../api/reread";
import type { Conversation } from "../community/conversation";
import { useNewestFirst } from "../community/use-newest-first";
import { useRereadOn, type Following } from "../stream/use-reread-on";

const TEAM: Following = { events: ["game"], paceMs: SECOND_MS };
// A new connection may have missed some, and a change to the game may have taken a member away.
const THREAD: Following = { events: ["open", "game", "thread"], paceMs: SECOND_MS / 2 };
const COUNTS: Following = {
  events: ["game", "thread", "proposal", "order", "portfolio"],
  paceMs: 10 * SECOND_MS,
};
/** Hosts are not told of each trade and vote. */
const COUNTS_REFRESH_MS = 30 * SECOND_MS;

export function useTeam(id: string): UseQueryResult<TeamResource> {
  useRereadOn(TEAM, getTeamContract.path);
  return useQuery(contractQuery(getTeamContract, { params: { id } }, SAME_EACH_DAY));
}

export function useThread(id: string, game: GameResource): Conversation {
  const client = useQueryClient();
  const { path } = listTeamMessagesContract;
  useRereadOn(THREAD, path);
  return {
    texts: "room.thread",
    query: useNewestFirst(
      [path, id],
      (query, signal) => api(listTeamMessagesContract, { params: { id }, query, signal }),
      SAME_EACH_DAY,
    ),
    isEmpty: false,
    isOpen: game.allowComments,
    write: (text) => api(writeTeamMessageContract, { params: { id }, body: { text } }),
    remove: (messageId) => api(deleteTeamMessageContract, { params: { id, messageId } }),
    reread: () => reread(client, path),
  };
}

/** Of one team, or without one of the whole game. */
export function useContributions(
  game: GameResource,
  teamId: string | undefined,
  { page, sort }: { page: string; sort: string },
): UseQueryResult<Page<Contribution>> {
  const contract = teamId ? listTeamContributionsContract : listGameContributionsContract;
  useRereadOn(COUNTS, contract.path);
  const request = { params: { id: teamId ?? game.id }, query: { page, sort, size: MAX_TEAM_SIZE } };
  return useQuery({
    ...contractQuery(contract, request, SAME_EACH_DAY),
    refetchInterval: teamId !== game.teamId && COUNTS_REFRESH_MS,
    placeholderData: keepPreviousData,
  });
}

export function useDeeds(
  { teamId: id, userId }: Contribution,
  query: { kind: DeedKind; page: string },
): UseQueryResult<Page<Deed>> {
  return useQuery(
    contractQuery(listDeedsContract, { params: { id, userId }, query }, SAME_EACH_DAY),
  );
}
