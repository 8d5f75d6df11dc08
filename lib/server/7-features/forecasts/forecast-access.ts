import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import type { Forecast, Prisma } from "@/lib/server/1-runtime/generated/client";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { getHostedGame, getVisibleGame, playingIn } from "@/lib/server/3-games/game-access";
import { findNamesakes } from "@/lib/server/3-games/namesakes";
import { playersInSection } from "@/lib/server/3-games/sections";

export interface ForecastAddress {
  id: string;
  forecastId: string;
}

export interface Forecaster {
  userId: string;
  fullName: string | null;
  namesake: boolean;
  section: string | null;
  teamId: string | null;
}

/** Only a host may narrow the class to a section. */
export function getGameToRead(caller: Caller, id: string, section?: string): Promise<Game> {
  return section === undefined ? getVisibleGame(caller, id) : getHostedGame(caller, id);
}

export async function getForecastRow(
  { id: gameId, forecastId: id }: ForecastAddress,
  tx: Db = db(),
): Promise<Forecast> {
  const row = await tx.forecast.findFirst({ where: { id, gameId } });
  if (!row) throw new ApiError(404, "forecast.not.found");
  return row;
}

/** A game's players but its hosts, who see the spread and may know the prices to come. */
export async function forecasting(game: Game, section?: string): Promise<Prisma.UserWhereInput> {
  const { id: gameId, hostId, coHostIds } = game;
  return {
    ...playingIn(gameId),
    id: {
      notIn: hostId === null ? coHostIds : [hostId, ...coHostIds],
      in: section === undefined ? undefined : await playersInSection(gameId, section),
    },
  };
}

export async function isForecaster(caller: Caller, game: Game): Promise<boolean> {
  return (
    (await db().user.count({ where: { AND: [{ id: caller.id }, await forecasting(game)] } })) > 0
  );
}

/** By name. */
export async function findForecasters(
  gameId: string,
  where: Prisma.UserWhereInput,
): Promise<Forecaster[]> {
  const users = await db().user.findMany({
    where,
    orderBy: [{ fullName: "asc" }, { id: "asc" }],
    select: {
      id: true,
      fullName: true,
      sections: { where: { gameId }, select: { section: true } },
      memberships: { where: { gameId }, select: { teamId: true } },
    },
  });
  const isNamesake = await findNamesakes(users.map(({ id }) => ({ userId: id, gameId })));
  return users.map(({ id: userId, fullName, sections, memberships }) => ({
    userId,
    fullName,
    namesake: isNamesake({ userId, gameId }),
    section: sections[0]?.section ?? null,
    teamId: memberships[0]?.teamId ?? null,
  }));
}
