export const VOTES = ["FOR", "AGAINST"] as const;
export type Vote = (typeof VOTES)[number];

export const PROPOSAL_STATUSES = [
  "OPEN",
  "PASSED",
  "FAILED",
  "REJECTED",
  "EXPIRED",
  "WITHDRAWN",
] as const;
export type ProposalStatus = (typeof PROPOSAL_STATUSES)[number];

export interface Tally {
  votesFor: number;
  votesAgainst: number;
  memberCount: number;
}

/** More than half. */
export function votesNeeded(memberCount: number): number {
  return Math.floor(memberCount / 2) + 1;
}

/** Only the votes of present members count. */
export function tallyOf(
  votes: readonly { userId: string; vote: Vote }[],
  memberIds: readonly string[],
): Tally {
  const counted = votes.filter(({ userId }) => memberIds.includes(userId));
  const votesFor = counted.filter(({ vote }) => vote === "FOR").length;
  return { votesFor, votesAgainst: counted.length - votesFor, memberCount: memberIds.length };
}

/** It is rejected once it would fall short even if all who have not voted were for it. */
export function verdictOf({
  votesFor,
  votesAgainst,
  memberCount,
}: Tally): "OPEN" | "PASSED" | "REJECTED" {
  const needed = votesNeeded(memberCount);
  if (votesFor >= needed) return "PASSED";
  return memberCount - votesAgainst < needed ? "REJECTED" : "OPEN";
}
