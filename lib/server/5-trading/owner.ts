import type { Currency } from "@/lib/domain/money/currency";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Portfolio } from "./portfolio";

/** The portfolio that an order or a transaction belongs to. */
export interface Owner {
  id: string;
  userId: string;
  gameId: string;
  currency: Currency;
}

export const withOwner = {
  portfolio: { select: { id: true, userId: true, gameId: true, currency: true } },
} as const;

export function ownerOf({ id, userId, game, book }: Portfolio): Owner {
  return { id, userId, gameId: game.id, currency: book.currency };
}

/** Whose it is, who is looking, and in which language. */
export interface Viewing {
  owner: Owner;
  caller: Caller;
  t: Translator;
}
