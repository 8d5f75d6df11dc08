import { listTeamContributionsContract } from "@/lib/contract/contributions";
import { getGameContract } from "@/lib/contract/games";
import { getPortfolioContract } from "@/lib/contract/portfolios";
import { hrefOf } from "@/lib/contract/route-contract";
import { listTeamMessagesContract } from "@/lib/contract/team-thread";
import {
  addTeamMemberContract,
  changeTeamContract,
  drawTeamsContract,
  getTeamContract,
  listTeamsContract,
  removeTeamMemberContract,
  type TeamList,
  type TeamResource,
} from "@/lib/contract/teams";
import { NAME_ORDER } from "@/lib/domain/text/name-order";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { mayCall, type Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { getVisibleGame, isPrivate, mayHost } from "@/lib/server/3-games/game-access";
import { sectionsByPlayer } from "@/lib/server/3-games/sections";
import { getGameOfTeam, isFormable, STARTED, teamNotFound } from "./team-access";

const PLAYERS = {
  orderBy: { sequence: "asc" },
  select: { userId: true, user: { select: { fullName: true } } },
} as const;
const PARTS = {
  members: PLAYERS,
  portfolios: { where: { closedAt: null }, select: { id: true } },
} as const;
type Row = Prisma.TeamGetPayload<{ include: typeof PARTS }>;

function toTeamResource(caller: Caller, game: Game, row: Row, hasStarted: boolean): TeamResource {
  const { id, gameId, name } = row;
  const hosts = mayHost(caller, game);
  const isMember = row.members.some(({ userId }) => userId === caller.id);
  const isInsider = hosts || isMember;
  const members = isInsider || isPrivate(game) ? row.members : [];
  const portfolioId = row.portfolios[0]?.id ?? "";
  const mayWrite = mayCall(caller, changeTeamContract);
  const mayForm = mayWrite && isFormable(game);
  const self = hrefOf(getTeamContract, { id });
  return {
    id,
    gameId,
    name,
    portfolioId,
    memberCount: row.members.length,
    captainId: members.length > 0 ? row.captainId : null,
    members: members.map(({ userId, user }) => ({ userId, fullName: user.fullName })),
    joinCode: isInsider && mayForm ? row.joinCode : null,
    links: linksOf(self, {
      game: hrefOf(getGameContract, { id: gameId }),
      portfolio: isInsider && hrefOf(getPortfolioContract, { id: portfolioId }),
      messages: isInsider && hrefOf(listTeamMessagesContract, { id }),
      contributions: isInsider && hrefOf(listTeamContributionsContract, { id }),
      edit: mayWrite && hosts && self,
      add: mayForm && hosts && hrefOf(addTeamMemberContract, { id }),
      delete: mayForm && hosts && !hasStarted && self,
      leave:
        mayForm &&
        isMember &&
        game.teamFormation === "PLAYERS" &&
        !hasStarted &&
        hrefOf(removeTeamMemberContract, { id, userId: caller.id }),
    }),
  };
}

async function describeTeams(caller: Caller, game: Game, id?: string): Promise<TeamResource[]> {
  const where = { id, gameId: game.id };
  const [rows, started] = await Promise.all([
    db().team.findMany({ where, include: PARTS }),
    db().team.findMany({ where: { ...where, ...STARTED }, select: { id: true } }),
  ]);
  const startedIds = new Set(started.map((team) => team.id));
  return rows.map((row) => toTeamResource(caller, game, row, startedIds.has(row.id)));
}

export async function getTeam(caller: Caller, id: string): Promise<TeamResource> {
  const [team] = await describeTeams(caller, await getGameOfTeam(caller, id), id);
  if (!team) throw teamNotFound();
  return team;
}

export async function listTeams(caller: Caller, gameId: string): Promise<TeamList> {
  const game = await getVisibleGame(caller, gameId);
  const forms = mayHost(caller, game) && game.teamSize !== null;
  const where = { gameId, leftAt: null, teamId: null };
  const [teams, waiting] = await Promise.all([
    describeTeams(caller, game),
    forms ? db().membership.findMany({ where, ...PLAYERS }) : [],
  ]);
  const sections = waiting.length > 0 ? await sectionsByPlayer(gameId) : undefined;
  return {
    content: teams.sort((one, other) => NAME_ORDER.compare(one.name, other.name)),
    withoutTeam: waiting.map(({ userId, user }) => ({
      userId,
      fullName: user.fullName,
      hosts: userId === game.hostId || game.coHostIds.includes(userId),
      section: sections?.get(userId) ?? null,
    })),
    links: linksOf(hrefOf(listTeamsContract, { id: gameId }), {
      game: hrefOf(getGameContract, { id: gameId }),
      draw:
        mayCall(caller, drawTeamsContract) &&
        forms &&
        isFormable(game) &&
        hrefOf(drawTeamsContract, { id: gameId }),
    }),
  };
}
