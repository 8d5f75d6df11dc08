import {
  keepPreviousData,
  useMutation,
  useQuery,
  useQueryClient,
  type QueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from "@tanstack/react-query";
import { MAX_PAGE_SIZE, type Page } from "@/lib/contract/paging";
import {
  createProposalContract,
  getProposalContract,
  listProposalsContract,
  voteContract,
  withdrawProposalContract,
  type NewProposal,
  type ProposalResource,
} from "@/lib/contract/proposals";
import { SECOND_MS } from "@/lib/domain/time/time";
import type { Vote } from "@/lib/domain/votes/tally";
import { api } from "../api/api";
import { contractQuery, invalidate, SAME_EACH_DAY } from "../api/contract-query";
import { reread } from "../api/reread";
import { useRepeatableWrite } from "../api/use-repeatable-write";
import { useGameId } from "../games/current-game";
import { useGame } from "../games/game-queries";

const DECIDED_A_PAGE = 5;
const ONLOOKER_REFRESH_MS = 10 * SECOND_MS;

type Proposals = UseQueryResult<Page<ProposalResource>>;

/** The stream tells only a team's members of its proposals, so a host's list has to ask. */
function useRefreshMs(portfolioId: string): number | false {
  const game = useGame(useGameId()).data;
  return game?.portfolioId !== portfolioId && !game?.clock.ended && ONLOOKER_REFRESH_MS;
}

export function useOpenProposals(portfolio: string): Proposals {
  const query = { portfolio, status: "OPEN", size: MAX_PAGE_SIZE } as const;
  return useQuery({
    ...contractQuery(listProposalsContract, { query }, SAME_EACH_DAY),
    refetchInterval: useRefreshMs(portfolio),
  });
}

export function useDecidedProposals(portfolio: string, page: string): Proposals {
  const query = { portfolio, status: "ENDED", size: DECIDED_A_PAGE, page } as const;
  return useQuery({
    ...contractQuery(listProposalsContract, { query }, SAME_EACH_DAY),
    placeholderData: keepPreviousData,
    refetchInterval: useRefreshMs(portfolio),
  });
}

/** A proposal that was just made, as it stands now. */
export function useProposalNow(made: ProposalResource): ProposalResource {
  const query = contractQuery(getProposalContract, { params: { id: made.id } }, SAME_EACH_DAY);
  return useQuery({ ...query, initialData: made }).data;
}

export function rereadProposals(client: QueryClient): void {
  reread(client, listProposalsContract.path);
}

export function usePropose(): UseMutationResult<ProposalResource, Error, NewProposal> {
  const client = useQueryClient();
  const sendOnce = useRepeatableWrite((body: NewProposal, idempotencyKey) =>
    api(createProposalContract, { body, idempotencyKey }),
  );
  return useMutation({
    mutationFn: (body) => sendOnce(JSON.stringify(body), body),
    onSettled: () => rereadProposals(client),
  });
}

export type Answer = Vote | "WITHDRAW";

export function useAnswerProposal(id: string): UseMutationResult<ProposalResource, Error, Answer> {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (answer) =>
      answer === "WITHDRAW"
        ? api(withdrawProposalContract, { params: { id } })
        : api(voteContract, { params: { id }, body: { vote: answer } }),
    // Also after a refusal: it may have been decided just before.
    onSettled: () => invalidate(client, listProposalsContract, getProposalContract),
  });
}
