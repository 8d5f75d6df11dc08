import type { Currency } from "@/lib/domain/money/currency";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import type { Caller } from "@/lib/server/2-callers/caller";
import { mayActAlone, type Act, type DecisionRules } from "./member-acts";
import type { Portfolio } from "./portfolio";

/** The portfolio that an order or a transaction belongs to. */
export interface Owner {
  id: string;
  /** Null for a team's. */
  userId: string | null;
  gameId: string;
  currency: Currency;
  /** Needed only for the links of an open order. */
  team?: { members: readonly { userId: string }[]; game: DecisionRules } | null;
}

export const withOwner = {
  portfolio: { select: { id: true, userId: true, gameId: true, currency: true } },
} as const;

export const withOwnerAndTeam = {
  portfolio: {
    select: {
      ...withOwner.portfolio.select,
      team: {
        select: {
          members: { select: { userId: true } },
          game: { select: { teamDecision: true, membersMayCancel: true } },
        },
      },
    },
  },
} as const;

export function ownerOf({ id, userId, team, memberIds, game, book }: Portfolio): Owner {
  return {
    id,
    userId: team ? null : userId,
    gameId: game.id,
    currency: book.currency,
    team: team && { members: memberIds.map((memberId) => ({ userId: memberId })), game },
  };
}

export function mayActOn({ userId, team }: Owner, caller: Caller, act: Act): boolean {
  if (!team) return userId === caller.id;
  return team.members.some((member) => member.userId === caller.id) && mayActAlone(team.game, act);
}

/** Who an order or a transaction is shown as coming from. */
export function makerOf({ userId }: { userId: string | null }, owner: Owner): string {
  return userId ?? owner.userId ?? "";
}

/** Whose it is, who is looking, and in which language. */
export interface Viewing {
  owner: Owner;
  caller: Caller;
  t: Translator;
}
