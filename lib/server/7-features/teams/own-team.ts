import type { TeamResource } from "@/lib/contract/teams";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import { enforceRateLimit, type RateLimit } from "@/lib/server/1-runtime/limits/rate-limit";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { getVisibleGame } from "@/lib/server/3-games/game-access";
import { guessedCode, normalizeJoinCode } from "@/lib/server/3-games/join-code";
import { requireFormable, STARTED, withLockedTeam } from "./team-access";
import { joinTeam, leaveTeam } from "./team-members";
import { getTeam } from "./team-resource";

// What players may do by themselves, where they form the teams.

/** Each change makes every open page read the game again. */
const OWN_CHOICES: RateLimit = {
  name: "team choices",
  max: 10,
  windowMs: MINUTE_MS,
  refusal: "team.too.often",
};

export async function admitOwnChoice(caller: Caller, game: Game): Promise<void> {
  if (game.teamFormation !== "PLAYERS") throw new ApiError(403, "team.formed.by.host");
  await enforceRateLimit(OWN_CHOICES, caller.id);
}

export async function requireWithoutTeam(tx: Db, caller: Caller, gameId: string): Promise<void> {
  const own = await tx.membership.findFirst({ where: { gameId, userId: caller.id, leftAt: null } });
  if (!own) throw new ApiError(403, "team.player.required");
  if (own.teamId) throw new ApiError(409, "team.already.in");
}

/** Only a team's members and the hosts know its code, so nobody gets at its money uninvited. */
export async function joinTeamByCode(
  caller: Caller,
  gameId: string,
  typedCode: string,
): Promise<TeamResource> {
  const seen = await getVisibleGame(caller, gameId);
  await admitOwnChoice(caller, seen);
  const where = { gameId, joinCode: normalizeJoinCode(typedCode) };
  const team = await db().team.findFirst({ where, select: { id: true } });
  await guessedCode(caller, team !== null);
  if (!team) throw new ApiError(404, "team.code.unknown");
  await withLockedTeam(seen, team.id, async (tx, game) => {
    requireFormable(game);
    await requireWithoutTeam(tx, caller, gameId);
    await joinTeam(tx, game, team.id, caller.id);
  });
  return getTeam(caller, team.id);
}

/** Nobody walks away from a loss to fresh cash or to the leaders, or leaves empty teams behind. */
export async function leaveOwnTeam(tx: Db, game: Game, id: string, userId: string): Promise<void> {
  // First, so that a racing trade is either seen here or refused.
  await leaveTeam(tx, game, userId);
  if ((await tx.team.count({ where: { id, ...STARTED } })) > 0)
    throw new ApiError(409, "team.started.keeps");
  await tx.team.deleteMany({ where: { id, members: { none: {} } } });
}
