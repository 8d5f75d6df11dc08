import { db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { loadPortfolio } from "@/lib/server/5-trading/load-portfolio";
import { portfolioNotFound } from "@/lib/server/5-trading/portfolio-access";
import { changeProposal } from "./change-proposal";
import { decide } from "./decide";
import { loadProposal, updateProposal } from "./proposal-rows";

const MAX_PROPOSALS_A_RUN = 200;

function decideAgain(id: string, portfolioId: string): Promise<undefined> {
  return changeProposal(
    portfolioId,
    async () => {
      const portfolio = await loadPortfolio(portfolioId);
      if (!portfolio) throw portfolioNotFound();
      return portfolio;
    },
    async (current) => {
      const stored = await loadProposal(id);
      if (stored.status !== "OPEN") return { result: undefined };
      const proposal = await decide(current, stored);
      return { result: undefined, write: { id, rows: (tx) => updateProposal(tx, proposal) } };
    },
  );
}

/**
 * Decides, oldest first, those that something other than a vote may have ended. A job does it for all,
 * and a reader for those that they ask for, so that nobody is shown a stale one.
 */
export async function decideDueProposals(among: Prisma.ProposalWhereInput = {}): Promise<void> {
  const due = await db().proposal.findMany({
    where: {
      AND: among,
      status: "OPEN",
      OR: [
        { recount: true },
        { expiresAt: { lte: clock.now() } },
        { portfolio: { OR: [{ closedAt: { not: null } }, { game: { ended: true } }] } },
      ],
    },
    select: { id: true, portfolioId: true },
    orderBy: { sequence: "asc" },
    take: MAX_PROPOSALS_A_RUN,
  });
  for (const { id, portfolioId } of due) {
    await decideAgain(id, portfolioId).catch((error: unknown) => {
      logFailure(error, "could not decide a proposal", { portfolioId });
    });
  }
}
