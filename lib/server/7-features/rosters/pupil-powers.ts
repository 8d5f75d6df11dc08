import type { PasswordRefusal } from "@/lib/contract/pupils";
import type { Role } from "@/lib/contract/users";
import { looksAfter, mayTeach, type Caller } from "@/lib/server/2-callers/caller";

/** How an account is tied to a caller, as `findPupilRows` reads it. */
export interface Ties {
  pupil: boolean;
  createdById: string | null;
  createdBy: { role: Role } | null;
  /** Only those in games that the caller hosts. `coHosts` holds the caller, if its first host chose them. */
  memberships: { game: { hostId: string | null; ended: boolean; coHosts: unknown[] } }[];
  hostedGames: unknown[];
  coHostedGames: unknown[];
}

/** Whoever shows a pupil's name on their projector has a say in it, if they are a teacher. */
export function mayName(caller: Caller, account: Ties): boolean {
  if (looksAfter(caller, account)) return true;
  return account.pupil && mayTeach(caller) && account.memberships.length > 0;
}

/**
 * A new password hands over the account, so its maker must have chosen the caller: only a game's
 * first host appoints co-hosts. Hosting a game that the pupil is in would not do, since any teacher
 * can hand a pupil a code, or make the pupil's teacher a co-host unasked.
 */
export function passwordRefusalOf(caller: Caller, account: Ties): PasswordRefusal | null {
  if (looksAfter(caller, account)) return null;
  if (!mayTeach(caller)) return "NOT_A_TEACHER";
  if (!account.pupil || (account.createdBy?.role ?? "USER") === "USER") return "ADMINS_ONLY";
  const shared = account.memberships.filter(
    ({ game }) => game.hostId === account.createdById && game.coHosts.length > 0,
  );
  if (shared.length === 0) return "NOT_CHOSEN";
  if (shared.every(({ game }) => game.ended)) return "GAME_ENDED";
  // The account would bring its rights as a host along.
  return account.hostedGames.length + account.coHostedGames.length > 0 ? "PUPIL_HOSTS" : null;
}
