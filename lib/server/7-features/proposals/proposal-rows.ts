import type { NewPlan } from "@/lib/contract/plans";
import type { ProposedCancel } from "@/lib/contract/proposals";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import type { Ballot, Cause, Proposal, ProposedOrder } from "./proposal";

const named = { user: { select: { fullName: true } } } as const;
export const withParts = {
  ...named,
  orders: { orderBy: { place: "asc" } },
  votes: { orderBy: { castAt: "asc" }, include: named },
} as const;
type Row = Prisma.ProposalGetPayload<{ include: typeof withParts }>;

type Terms = Omit<ProposedOrder, keyof Row["orders"][number]>;

export function proposalNotFound(): ApiError {
  return new ApiError(404, "proposal.not.found");
}

function toProposedOrder(row: Row["orders"][number]): ProposedOrder {
  const { type, ticker, priceCurrency, orderId } = row;
  return {
    type,
    ticker,
    quantity: row.quantity.toFixed(),
    ...(row.terms as Terms),
    priceCurrency,
    proposedPrice: row.proposedPrice.toFixed(),
    decidedPrice: row.decidedPrice?.toFixed() ?? null,
    orderId,
  };
}

export function toProposal(row: Row): Proposal {
  const { id, portfolioId, userId, note, status, votesFor, votesAgainst, memberCount } = row;
  return {
    id,
    portfolioId,
    userId,
    fullName: row.user?.fullName ?? null,
    note,
    orders: row.orders.map(toProposedOrder),
    cancels: row.cancels as ProposedCancel[],
    plan: row.plan as NewPlan | null,
    status,
    cause: row.cause as Cause | null,
    votes: row.votes.map(({ userId, user, vote, castAt }) => ({
      userId,
      fullName: user.fullName,
      vote,
      castMs: castAt.getTime(),
    })),
    tally: { votesFor, votesAgainst, memberCount },
    proposedMs: row.proposedAt.getTime(),
    decidedMs: row.decidedAt?.getTime() ?? null,
    createdMs: row.createdAt.getTime(),
    expiresMs: row.expiresAt.getTime(),
  };
}

export async function loadProposal(id: string): Promise<Proposal> {
  const row = await db().proposal.findUnique({ where: { id }, include: withParts });
  if (!row) throw proposalNotFound();
  return toProposal(row);
}

function countColumns({ status, cause, tally, decidedMs }: Proposal) {
  return {
    status,
    ...tally,
    cause: (cause ?? undefined) as Prisma.InputJsonObject | undefined,
    decidedAt: decidedMs === null ? null : new Date(decidedMs),
    recount: false,
  };
}

function voteColumns({ userId, vote, castMs }: Ballot) {
  return { userId, vote, castAt: new Date(castMs) };
}

function orderColumns(order: ProposedOrder, place: number) {
  const { type, ticker, quantity, priceCurrency, proposedPrice, decidedPrice, orderId, ...terms } =
    order;
  return {
    place,
    type,
    ticker,
    quantity,
    terms,
    priceCurrency,
    proposedPrice,
    decidedPrice,
    orderId,
  };
}

export async function insertProposal(tx: Db, proposal: Proposal): Promise<void> {
  const { id, portfolioId, userId, note, cancels, plan } = proposal;
  await tx.proposal.create({
    data: {
      id,
      portfolioId,
      userId,
      note,
      cancels,
      plan: plan ?? undefined,
      ...countColumns(proposal),
      proposedAt: new Date(proposal.proposedMs),
      createdAt: new Date(proposal.createdMs),
      expiresAt: new Date(proposal.expiresMs),
      orders: { createMany: { data: proposal.orders.map(orderColumns) } },
      votes: { createMany: { data: proposal.votes.map(voteColumns) } },
    },
    select: { id: true },
  });
}

/** Stores its count and its outcome, and the vote that was just cast, if one was. */
export async function updateProposal(tx: Db, proposal: Proposal, cast?: Ballot): Promise<void> {
  const proposalId = proposal.id;
  await tx.proposal.updateMany({ where: { id: proposalId }, data: countColumns(proposal) });
  if (cast) {
    await tx.proposalVote.upsert({
      where: { proposalId_userId: { proposalId, userId: cast.userId } },
      create: { proposalId, ...voteColumns(cast) },
      update: voteColumns(cast),
    });
  }
  if (proposal.status === "OPEN") return;
  for (const [place, { decidedPrice, orderId }] of proposal.orders.entries()) {
    await tx.proposedOrder.updateMany({
      where: { proposalId, place },
      data: { decidedPrice, orderId },
    });
  }
}
