import { Decimal } from "@/lib/domain/money/decimal";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import { cashOf, type Game } from "@/lib/server/3-games/game";
import { newJoinCode } from "@/lib/server/3-games/join-code";
import { interruptTradesOfGame } from "@/lib/server/5-trading/load-portfolio";
import { openPortfolio } from "@/lib/server/5-trading/open-portfolio";
import { checkTasks } from "../coursework/check-tasks";
import { askForRecount, forgetVoter, lapseVotes } from "../proposals/recount";

// In all of these `tx` must have locked or made the game.

/** A trade or a vote that has read the old members must start again. */
export async function afterChangeOf(tx: Db, gameId: string, teamId: string): Promise<void> {
  await tx.portfolio.updateMany({
    where: { teamId, closedAt: null },
    data: { version: { increment: 1 } },
  });
  await askForRecount(tx, { teamId });
  await publish(tx, { topic: `game:${gameId}`, kind: "game" });
}

/** With the game's starting cash, and nobody in it yet. */
export async function foundTeam(
  tx: Db,
  game: Game,
  name: string,
): Promise<{ id: string; portfolioId: string }> {
  const id = newId();
  const joinCode = game.teamFormation === "PLAYERS" ? newJoinCode() : null;
  await tx.team.create({ data: { id, gameId: game.id, name, joinCode } });
  const { currency, startingCash } = cashOf(game);
  const opening = { currency, startingCash: new Decimal(startingCash), resetCount: 0 };
  return { id, portfolioId: await openPortfolio(tx, game, { ...opening, owner: { teamId: id } }) };
}

/** The money stays with the team, and a captain's place passes to whoever joined the game first. */
export async function leaveTeam(tx: Db, game: Game, userId: string): Promise<void> {
  const where = { userId_gameId: { userId, gameId: game.id } };
  const teamId = (await tx.membership.findUnique({ where }))?.teamId;
  if (!teamId) return;
  // What the team has earned so far stays theirs.
  await checkTasks(game, [userId], { tx });
  await afterChangeOf(tx, game.id, teamId);
  await lapseVotes(tx, teamId, userId);
  await tx.membership.update({ where, data: { teamId: null } });
  // Or one who has gone could come back, or let a rival in.
  if (game.teamFormation === "PLAYERS")
    await tx.team.update({ where: { id: teamId }, data: { joinCode: newJoinCode() } });
  const heir = await tx.membership.findFirst({ where: { teamId }, orderBy: { sequence: "asc" } });
  await tx.team.updateMany({
    where: { id: teamId, captainId: userId },
    data: { captainId: heir?.userId ?? null },
  });
}

/** For one of the game's players, who leaves the team that they were in. Its first member is its captain. */
export async function joinTeam(tx: Db, game: Game, teamId: string, userId: string): Promise<void> {
  const members = await tx.membership.findMany({ where: { teamId }, select: { userId: true } });
  if (members.some((member) => member.userId === userId)) return;
  const max = game.teamSize ?? 0;
  if (members.length >= max) throw new ApiError(409, "team.full", { values: { max } });
  await leaveTeam(tx, game, userId);
  await afterChangeOf(tx, game.id, teamId);
  await tx.membership.update({
    where: { userId_gameId: { userId, gameId: game.id } },
    data: { teamId },
  });
  await tx.team.updateMany({ where: { id: teamId, captainId: null }, data: { captainId: userId } });
}

export async function joinOnlyTeam(tx: Db, game: Game, userId: string): Promise<void> {
  const team =
    (await tx.team.findFirst({ where: { gameId: game.id } })) ??
    (await foundTeam(tx, game, game.name));
  await joinTeam(tx, game, team.id, userId);
}

/**
 * For one who leaves the game or is erased. They take their name and their texts from every team of it
 * that they have been in. Its orders, transactions and ledger stay.
 */
export async function leaveTeamsForGood(tx: Db, game: Game, userId: string): Promise<void> {
  const gameId = game.id;
  // Or a waiting order that is being filled would hand its name and reason on to the transaction.
  await interruptTradesOfGame(tx, gameId);
  await leaveTeam(tx, game, userId);
  const theirs = { where: { userId, portfolio: { gameId } }, data: { userId: null, note: null } };
  await tx.order.updateMany(theirs);
  await tx.transaction.updateMany(theirs);
  await forgetVoter(tx, gameId, userId);
  await tx.activity.deleteMany({ where: { userId, gameId } });
  const reactions = { where: { userId, activity: { gameId } } };
  await tx.comment.deleteMany(reactions);
  await tx.like.deleteMany(reactions);
  // Or a kept debrief from before a reset would go on quoting them.
  await tx.portfolio.updateMany({
    where: { gameId, closedAt: { not: null } },
    data: { version: { increment: 1 } },
  });
  await tx.teamMessage.deleteMany({ where: { userId, team: { gameId } } });
  await publish(tx, { topic: `game:${gameId}`, kind: "game" });
}
