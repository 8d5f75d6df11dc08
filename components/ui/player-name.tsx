import type { ReactNode } from "react";
import type { ResultTeam } from "@/lib/contract/result-team";

interface Named {
  userId: string;
  fullName: string | null;
  namesake: boolean;
}

function suffixOf({ userId, fullName, namesake }: Named): string {
  return namesake && fullName !== null ? ` (${userId})` : "";
}

/** Two people of one name in a game are told apart by their usernames. */
export function playerName(player: Named): string {
  return (player.fullName ?? player.userId) + suffixOf(player);
}

/** Empty for a player without a team. */
export function memberNames({ team }: { team: ResultTeam }): string {
  return (team?.members ?? []).map(({ userId, fullName }) => fullName ?? userId).join(", ");
}

/** The same for a team whoever its captain is. */
export function rowKeyOf({ userId, team }: { userId: string; team: ResultTeam }): string {
  return team ? `team ${team.id}` : userId;
}

/** With the username whatever others are called, where a mix-up would do harm. */
export function nameAndUsername(player: Omit<Named, "namesake">): string {
  return playerName({ ...player, namesake: true });
}

/** For one line. Where that is too narrow, the name keeps its start and the username its end. */
export function PlayerNameLine({ player }: { player: Named }): ReactNode {
  const { userId, fullName } = player;
  if (!suffixOf(player)) return fullName ?? userId;
  return (
    <span className="flex items-baseline gap-[0.3em]">
      <bdi className="truncate">{fullName}</bdi>{" "}
      {/* Usernames made from one name differ at their ends: ben-hall, ben-hall-2. */}
      <span dir="rtl" className="max-w-2/5 shrink-0 truncate text-[0.75em] font-normal text-muted">
        <bdi dir="ltr">{userId}</bdi>
      </span>
    </span>
  );
}
