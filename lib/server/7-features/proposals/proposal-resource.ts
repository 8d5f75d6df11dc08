import { getPortfolioContract } from "@/lib/contract/portfolios";
import {
  getProposalContract,
  voteContract,
  withdrawProposalContract,
  type ProposalResource,
} from "@/lib/contract/proposals";
import { hrefOf } from "@/lib/contract/route-contract";
import { momentText } from "@/lib/domain/time/time";
import { votesNeeded } from "@/lib/domain/votes/tally";
import { explainRefusal } from "@/lib/server/1-runtime/answers/explain-refusal";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { mayCall } from "@/lib/server/2-callers/caller";
import { mayActOn, type Viewing } from "@/lib/server/5-trading/owner";
import type { Proposal } from "./proposal";

export function toProposalResource(
  proposal: Proposal,
  { owner, caller, t }: Viewing,
): ProposalResource {
  const { id, portfolioId, fullName, note, status, cause, orders, cancels, plan, tally } = proposal;
  const mayVote =
    status === "OPEN" &&
    clock.nowMs() < proposal.expiresMs &&
    mayCall(caller, voteContract) &&
    mayActOn(owner, caller, "PROPOSE");
  return {
    id,
    portfolioId,
    gameId: owner.gameId,
    userId: proposal.userId ?? "",
    fullName,
    note,
    status,
    reason: cause && explainRefusal(cause, t).error,
    reasonCode: cause && `error.api.${cause.key}`,
    currency: owner.currency,
    orders,
    cancels,
    plan,
    votes: proposal.votes.map(({ userId, fullName, vote }) => ({ userId, fullName, vote })),
    ...tally,
    votesNeeded: votesNeeded(tally.memberCount),
    ownVote: proposal.votes.find(({ userId }) => userId === caller.id)?.vote ?? null,
    date: momentText(proposal.proposedMs),
    endDate: proposal.decidedMs === null ? null : momentText(proposal.decidedMs),
    createdAt: new Date(proposal.createdMs).toISOString(),
    expiresAt: new Date(proposal.expiresMs).toISOString(),
    links: linksOf(hrefOf(getProposalContract, { id }), {
      portfolio: hrefOf(getPortfolioContract, { id: portfolioId }),
      vote: mayVote && hrefOf(voteContract, { id }),
      withdraw:
        mayVote && proposal.userId === caller.id && hrefOf(withdrawProposalContract, { id }),
    }),
  };
}
