import type { Language } from "@/lib/contract/language";
import { scopeNeededFor, type RouteContract, type TokenScope } from "@/lib/contract/route-contract";
import type { Role } from "@/lib/contract/users";

/** The signed-in user behind a request. */
export interface Caller {
  id: string;
  role: Role;
  language: Language;
  /** The account was made from a roster. */
  pupil: boolean;
  /** The sign-in or the personal token that the request came with. */
  tokenHash: string;
  /** Only with a personal token. */
  tokenScope?: TokenScope;
  /** Only with a personal token. It opens the admin's routes that take tokens, and nothing else. */
  ownerIsAdmin?: boolean;
}

export function isAdmin(caller: Caller | null): boolean {
  return caller?.role === "ADMIN";
}

/** Whether the caller's token, if they came with one, reaches a route. */
export function mayCall(caller: Caller | null | undefined, contract: RouteContract): boolean {
  const held = caller?.tokenScope;
  const needed = scopeNeededFor(contract);
  return held === undefined || needed === "READ" || needed === held;
}

export function mayTeach(caller: Caller | null): boolean {
  return caller?.role === "TEACHER" || isAdmin(caller);
}

/** A teacher looks after the accounts that they made, for as long as they have the role. */
export function looksAfter(
  caller: Caller,
  account: { pupil: boolean; createdById: string | null },
): boolean {
  return account.pupil && mayTeach(caller) && isOwnerOrAdmin(caller, account.createdById);
}

/** Whether a username that was sent, in any letter case or as "me", is the caller's. */
export function namesCaller(caller: Caller, sentId: string): boolean {
  return ["me", caller.id.toLowerCase()].includes(sentId.toLowerCase());
}

export function isOwnerOrAdmin(caller: Caller | null, ownerId: string | null): boolean {
  return caller !== null && (caller.id === ownerId || isAdmin(caller));
}
