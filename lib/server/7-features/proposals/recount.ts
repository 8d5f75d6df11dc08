import type { Db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";

// `tx` must have raised the versions of the portfolios, so that no vote is under way. The counting is
// left to `decideDueProposals`: it reads prices, which must not fail an erasure, and it must not see a
// team that is half way through being rearranged.

export async function askForRecount(tx: Db, portfolio: Prisma.PortfolioWhereInput): Promise<void> {
  await tx.proposal.updateMany({ where: { portfolio, status: "OPEN" }, data: { recount: true } });
}

/** The recount withdraws their own proposals. */
export async function lapseVotes(tx: Db, teamId: string, userId: string): Promise<void> {
  await tx.proposalVote.deleteMany({
    where: { userId, proposal: { status: "OPEN", portfolio: { teamId } } },
  });
}

/** A decided proposal keeps its tally. */
export async function forgetVoter(tx: Db, gameId: string, userId: string): Promise<void> {
  const portfolio = { gameId };
  await tx.proposalVote.deleteMany({ where: { userId, proposal: { portfolio } } });
  await tx.proposal.updateMany({
    where: { userId, portfolio },
    data: { userId: null, note: null },
  });
}
