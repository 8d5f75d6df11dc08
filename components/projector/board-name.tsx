import type { ReactNode } from "react";
import { memberNames, PlayerNameLine } from "@/components/ui/player-name";
import type { LeaderboardRow } from "@/lib/contract/leaderboard";

/** Where the board has one column, a team's members stand under its name. */
export function BoardName({
  row,
  isNarrow,
}: {
  row: LeaderboardRow;
  isNarrow: boolean;
}): ReactNode {
  if (!row.team || isNarrow) return <PlayerNameLine player={row} />;
  return (
    <>
      <span className="block truncate text-[0.8em] leading-[1.15]">{row.team.name}</span>
      <span className="block truncate text-[0.42em] leading-[1.15] font-normal text-muted">
        {memberNames(row)}
      </span>
    </>
  );
}
