import { db } from "@/lib/server/1-runtime/database/database";
import { columns, type Section } from "./section";

// A team's portfolio, and what teammates have written, are not the user's.
export const TEAM_SECTIONS: Record<string, Section> = {
  memberships: ({ userId }, page) =>
    db().membership.findMany({
      select: {
        ...columns("gameId", "joinedAt", "leftAt"),
        game: { select: columns("name") },
        team: { select: columns("id", "name") },
      },
      ...page({ userId }, "gameId"),
    }),
  captainedTeams: ({ userId }, page) =>
    db().team.findMany({
      select: columns("id", "gameId", "name"),
      ...page({ captainId: userId }, "id"),
    }),
  proposals: ({ userId }, page) =>
    db().proposal.findMany({
      select: {
        ...columns("sequence", "id", "portfolioId", "note", "cancels", "plan", "status"),
        ...columns("votesFor", "votesAgainst", "memberCount"),
        ...columns("proposedAt", "decidedAt", "expiresAt", "createdAt"),
        orders: {
          select: {
            ...columns("type", "ticker", "quantity", "terms", "orderId"),
            ...columns("priceCurrency", "proposedPrice", "decidedPrice"),
          },
          orderBy: { place: "asc" },
        },
      },
      ...page({ userId }, "sequence"),
    }),
  votes: ({ userId }, page) =>
    db().proposalVote.findMany({
      select: columns("proposalId", "vote", "castAt"),
      ...page({ userId }, "proposalId"),
    }),
  teamMessages: ({ userId }, page) =>
    db().teamMessage.findMany({
      select: columns("sequence", "id", "teamId", "text", "createdAt"),
      ...page({ userId }, "sequence"),
    }),
};
