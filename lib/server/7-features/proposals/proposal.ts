import type { NewPlan } from "@/lib/contract/plans";
import type { ProposedCancel, ProposedOrderResource } from "@/lib/contract/proposals";
import type { ProposalStatus, Tally, Vote } from "@/lib/domain/votes/tally";
import type { ApiError } from "@/lib/server/1-runtime/answers/api-error";

export type ProposedOrder = ProposedOrderResource;

/** A refusal as it is stored, so that it can be put into any language. */
export type Cause = Pick<ApiError, "key" | "details">;

export interface Ballot {
  userId: string;
  fullName: string | null;
  vote: Vote;
  castMs: number;
}

/** A proposal in memory. `proposedMs` and `decidedMs` are game time. */
export interface Proposal {
  id: string;
  portfolioId: string;
  /** Null, with the name and the note, once the proposer has left the game. */
  userId: string | null;
  fullName: string | null;
  note: string | null;
  orders: ProposedOrder[];
  cancels: ProposedCancel[];
  plan: NewPlan | null;
  status: ProposalStatus;
  cause: Cause | null;
  votes: Ballot[];
  tally: Tally;
  proposedMs: number;
  decidedMs: number | null;
  createdMs: number;
  expiresMs: number;
}
