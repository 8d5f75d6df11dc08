import type { ProposalQuery, ProposalResource } from "@/lib/contract/proposals";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import type { Caller } from "@/lib/server/2-callers/caller";
import { withOwnerAndTeam } from "@/lib/server/5-trading/owner";
import { listedFor, visibleTo } from "@/lib/server/5-trading/portfolio-access";
import { decideDueProposals } from "./decide-due";
import { toProposalResource } from "./proposal-resource";
import { proposalNotFound, toProposal, withParts } from "./proposal-rows";

const include = { ...withParts, ...withOwnerAndTeam } as const;

export async function getProposal(
  caller: Caller,
  id: string,
  t: Translator,
): Promise<ProposalResource> {
  const where = { id, portfolio: visibleTo(caller) };
  await decideDueProposals({ portfolio: { ...visibleTo(caller), proposals: { some: { id } } } });
  const row = await db().proposal.findFirst({ where, include });
  if (!row) throw proposalNotFound();
  return toProposalResource(toProposal(row), { owner: row.portfolio, caller, t });
}

export async function listProposals(
  caller: Caller,
  query: ProposalQuery,
  t: Translator,
): Promise<Slice<ProposalResource>> {
  const portfolio = listedFor(caller, query);
  await decideDueProposals({ portfolio });
  const where: Prisma.ProposalWhereInput = {
    portfolio,
    status: query.status === "ENDED" ? { not: "OPEN" } : query.status,
  };
  const orderBy = { sequence: query.sort.direction };
  const [rows, total] = await Promise.all([
    db().proposal.findMany({ where, orderBy, include, ...rowsOfPage(query) }),
    db().proposal.count({ where }),
  ]);
  const items = rows.map((row) =>
    toProposalResource(toProposal(row), { owner: row.portfolio, caller, t }),
  );
  return { items, total };
}
