import type { ProposalResource } from "@/lib/contract/proposals";
import type { Vote } from "@/lib/domain/votes/tally";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { db } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Caller } from "@/lib/server/2-callers/caller";
import { ownerOf } from "@/lib/server/5-trading/owner";
import type { Portfolio } from "@/lib/server/5-trading/portfolio";
import {
  getPortfolioToPlay,
  getVisiblePortfolio,
  requireToPlay,
  visibleTo,
} from "@/lib/server/5-trading/portfolio-access";
import { changeProposal } from "./change-proposal";
import { counted, decide, lapseOf, turnDown } from "./decide";
import type { Ballot, Proposal } from "./proposal";
import { toProposalResource } from "./proposal-resource";
import { loadProposal, proposalNotFound, updateProposal } from "./proposal-rows";

export async function ballotOf({ id }: Caller, vote: Vote): Promise<Ballot> {
  const user = await db().user.findUnique({ where: { id }, select: { fullName: true } });
  return { userId: id, fullName: user?.fullName ?? null, vote, castMs: clock.nowMs() };
}

async function portfolioIdOf(caller: Caller, id: string): Promise<string> {
  const where = { id, portfolio: visibleTo(caller) };
  const row = await db().proposal.findFirst({ where, select: { portfolioId: true } });
  if (!row) throw proposalNotFound();
  return row.portfolioId;
}

/** Its status may be behind: nothing counts after the deadline, whether or not that is stored yet. */
function requireOpen(portfolio: Portfolio, proposal: Proposal): void {
  if (proposal.status !== "OPEN" || lapseOf(portfolio, proposal))
    throw new ApiError(409, "proposal.not.open");
}

export async function castVote(
  caller: Caller,
  id: string,
  vote: Vote,
  t: Translator,
): Promise<ProposalResource> {
  const portfolioId = await portfolioIdOf(caller, id);
  return changeProposal(
    portfolioId,
    () => getPortfolioToPlay(caller, { portfolioId }, "PROPOSE"),
    async (current) => {
      const viewing = { owner: ownerOf(current.portfolio), caller, t };
      const stored = await loadProposal(id);
      const others = stored.votes.filter(({ userId }) => userId !== caller.id);
      const isRepeat = stored.votes.some((one) => one.userId === caller.id && one.vote === vote);
      // So that the deciding vote can be sent again if its answer was lost.
      if (isRepeat && stored.status !== "OPEN")
        return { result: toProposalResource(stored, viewing) };
      requireOpen(current.portfolio, stored);
      const cast = await ballotOf(caller, vote);
      const proposal = await decide(current, { ...stored, votes: [...others, cast] });
      return {
        result: toProposalResource(proposal, viewing),
        write: { id, rows: (tx) => updateProposal(tx, proposal, cast) },
      };
    },
  );
}

/** It places nothing, so it is allowed while trading is paused. */
export async function withdrawProposal(
  caller: Caller,
  id: string,
  t: Translator,
): Promise<ProposalResource> {
  const portfolioId = await portfolioIdOf(caller, id);
  return changeProposal(
    portfolioId,
    async () => requireToPlay(caller, await getVisiblePortfolio(caller, portfolioId)),
    async ({ portfolio, feed }) => {
      const viewing = { owner: ownerOf(portfolio), caller, t };
      const stored = await loadProposal(id);
      if (stored.userId !== caller.id) throw new ApiError(403, "proposal.not.yours");
      if (stored.status === "WITHDRAWN") return { result: toProposalResource(stored, viewing) };
      requireOpen(portfolio, stored);
      const proposal = await turnDown(feed, counted(portfolio, stored), { status: "WITHDRAWN" });
      return {
        result: toProposalResource(proposal, viewing),
        write: { id, rows: (tx) => updateProposal(tx, proposal) },
      };
    },
  );
}
