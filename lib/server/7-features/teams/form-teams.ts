import { randomInt } from "node:crypto";
import type { TeamList } from "@/lib/contract/teams";
import { violationAt } from "@/lib/contract/violations";
import { bySection, dealTeams } from "@/lib/domain/teams/deal-teams";
import { nameKeyOf } from "@/lib/domain/text/name-key";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import type { Db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { getHostedGame } from "@/lib/server/3-games/game-access";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import { sectionsByPlayer } from "@/lib/server/3-games/sections";
import { checkTasks } from "../coursework/check-tasks";
import { requireFormable } from "./team-access";
import { afterChangeOf, foundTeam, joinTeam, leaveTeam } from "./team-members";
import { requireRoomForTeams, teamIdsByName } from "./team-names";
import { listTeams } from "./team-resource";

export function numberedTeamName(number: number | string, t: Translator): string {
  return t("team.numbered", { number: String(number) });
}

/** Hosts who play are left out: a teacher knows too much to be dealt to one team by chance. */
export async function drawTeams(
  caller: Caller,
  gameId: string,
  size: number | undefined,
  t: Translator,
): Promise<TeamList> {
  await getHostedGame(caller, gameId);
  await withLockedGame(gameId, async (tx, game) => {
    const max = requireFormable(game);
    if (size && size > max) throw invalid(violationAt("size", "atMost", { max }));
    const notHosts = { notIn: [game.hostId ?? "", ...game.coHostIds] };
    const waiting = await tx.membership.findMany({
      where: { gameId, leftAt: null, teamId: null, userId: notHosts },
    });
    const sections = await sectionsByPlayer(gameId, tx);
    const players = waiting.map(({ userId }) => ({
      userId,
      section: sections.get(userId) ?? null,
    }));
    const hands = bySection(players).flatMap((group) =>
      dealTeams(
        group.map(({ userId }) => userId),
        size ?? max,
        (below) => randomInt(below),
      ),
    );
    const idsByName = await teamIdsByName(tx, gameId);
    requireRoomForTeams(idsByName.size + hands.length);
    let number = 0;
    for (const hand of hands) {
      do number++;
      while (idsByName.has(nameKeyOf(numberedTeamName(number, t))));
      const { id } = await foundTeam(tx, game, numberedTeamName(number, t));
      // None of them leaves a team, so two statements do what `joinTeam` would for each.
      const where = { gameId, userId: { in: hand } };
      await tx.membership.updateMany({ where, data: { teamId: id } });
      await tx.team.update({ where: { id }, data: { captainId: hand[0] } });
      await afterChangeOf(tx, gameId, id);
    }
  });
  return listTeams(caller, gameId);
}

/** Puts each player into the team of that name, which is founded if need be. `tx` has locked the game. */
export async function placeInNamedTeams(
  tx: Db,
  game: Game,
  listed: readonly { id: string; team?: string | null }[],
): Promise<void> {
  const named = listed.flatMap(({ id, team }) => (team ? { userId: id, name: team } : []));
  if (named.length === 0) return;
  const max = requireFormable(game);
  const idsByName = await teamIdsByName(tx, game.id);
  const present = await tx.membership.findMany({ where: { gameId: game.id } });
  const teamIdOf = new Map(present.map(({ userId, teamId }) => [userId, teamId]));
  const moving = named.filter(
    ({ userId, name }) => teamIdOf.get(userId) !== idsByName.get(nameKeyOf(name)),
  );
  // For all at once, which locks their marks in the order that a gradebook does.
  await checkTasks(
    game,
    moving.map(({ userId }) => userId),
    { tx },
  );
  // All leave before any joins, so that two full teams can swap players.
  for (const { userId } of moving) if (teamIdOf.get(userId)) await leaveTeam(tx, game, userId);
  for (const { userId, name } of moving) {
    const teamId = idsByName.get(nameKeyOf(name)) ?? (await foundTeam(tx, game, name)).id;
    requireRoomForTeams(idsByName.set(nameKeyOf(name), teamId).size);
    if ((await tx.membership.count({ where: { teamId } })) >= max)
      throw new ApiError(409, "team.list.too.large", { values: { name, max } });
    await joinTeam(tx, game, teamId, userId);
  }
}
