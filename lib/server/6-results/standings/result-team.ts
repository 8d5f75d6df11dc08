import type { ResultTeam } from "@/lib/contract/result-team";
import { run } from "@/lib/server/1-runtime/database/database";
import { isAdmin, type Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { mayHost } from "@/lib/server/3-games/game-access";

/** The `ResultTeam` of the team `t`, which may be null. */
export const TEAM_JSON = `
  CASE WHEN t.id IS NOT NULL THEN json_build_object('id', t.id, 'name', t.name, 'members', ARRAY(
    SELECT json_build_object('userId', member.id, 'fullName', member."fullName")
    FROM "Membership" m JOIN "User" member ON member.id = m."userId"
    WHERE m."teamId" = t.id ORDER BY m.sequence)) END`;

const TEAM = {
  name: "result-team",
  text: `SELECT ${TEAM_JSON} AS team FROM "Team" t WHERE t.id = $1`,
};

export async function readResultTeam(id: string): Promise<ResultTeam> {
  return (await run<{ team: ResultTeam }>(TEAM, [id]))[0]?.team ?? null;
}

interface Row {
  userId: string;
  team: ResultTeam;
}

/** `own` is the caller's row in the latest standings: a kept row may still list one who has been moved. */
export function isOwnRow(row: Row, own: Row | undefined): boolean {
  return row.team ? row.team.id === own?.team?.id : row.userId === own?.userId;
}

/** As `seesInFull` would answer for each row's portfolio. */
export function seesRowsInFull(
  caller: Caller,
  game: Game,
  own: Row | undefined,
): (row: Row) => boolean {
  const seesAll = isAdmin(caller) || mayHost(caller, game);
  return (row) => seesAll || isOwnRow(row, own);
}
