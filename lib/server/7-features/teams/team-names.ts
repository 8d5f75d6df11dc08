import { MAX_TEAMS } from "@/lib/contract/team-rules";
import { violationAt } from "@/lib/contract/violations";
import { nameKeyOf } from "@/lib/domain/text/name-key";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";

/** `tx` must have locked the game, since only that keeps its teams' names unique. */
export async function teamIdsByName(tx: Db, gameId: string): Promise<Map<string, string>> {
  const teams = await tx.team.findMany({ where: { gameId }, select: { id: true, name: true } });
  return new Map(teams.map(({ id, name }) => [nameKeyOf(name), id]));
}

export function requireFreeName(
  idsByName: Map<string, string>,
  name: string,
  ownId?: string,
): void {
  const holder = idsByName.get(nameKeyOf(name));
  if (holder && holder !== ownId) throw invalid(violationAt("name", "teamNameTaken"));
}

export function requireRoomForTeams(count: number): void {
  if (count > MAX_TEAMS) throw new ApiError(409, "team.too.many", { values: { max: MAX_TEAMS } });
}
