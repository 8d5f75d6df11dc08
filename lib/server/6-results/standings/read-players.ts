import { weighsRisk } from "@/lib/contract/games";
import type { ResultTeam } from "@/lib/contract/result-team";
import { inSnapshot, run, type Db } from "@/lib/server/1-runtime/database/database";
import { getGame, type Game } from "@/lib/server/3-games/game";
import { loadPortfolios } from "@/lib/server/5-trading/load-portfolio";
import type { Portfolio } from "@/lib/server/5-trading/portfolio";
import { TEAM_JSON } from "./result-team";

/** Up to this many players, standings follow every change at once. */
export const SMALL_GAME_PLAYERS = 500;
/** Rows are parsed in one go, so a larger batch would hold up other requests. */
const PORTFOLIOS_AT_A_TIME = 200;

/** A team counts as one player. One without members has no captain, and is left out like a player who left. */
const PLAYERS_OF_GAME = `
  FROM "Portfolio" p LEFT JOIN "Team" t ON t.id = p."teamId"
    JOIN "User" u ON u.id = coalesce(p."userId", t."captainId")
    LEFT JOIN "Picture" i ON i."userId" = p."userId"
  WHERE p."gameId" = $1 AND p."closedAt" IS NULL`;

const PLAYERS = {
  name: "standings-players",
  text: `SELECT p.id, coalesce(t.name, u."fullName") AS "fullName", i.id AS "pictureId",
    ${TEAM_JSON} AS team,
    EXISTS (SELECT FROM "Transaction" WHERE "portfolioId" = p.id) AS traded,
    count(*) OVER (PARTITION BY name_key(coalesce(u."plainName", u."lowerId"))) > 1
      AND t.id IS NULL AS namesake
    ${PLAYERS_OF_GAME}`,
};

const FINGERPRINT = {
  name: "standings-fingerprint",
  text: `
    SELECT concat_ws(' ', g."clockDate", g.ended, d.revision,
      (SELECT sum(hashtextextended(
         ROW(p.id, p.version, p."returnBase", u."fullName", i.id, t."captainId", ${TEAM_JSON})::text, 0))
       ${PLAYERS_OF_GAME})) AS fingerprint
    FROM "Game" g LEFT JOIN "Dataset" d ON d.id = g."datasetId" WHERE g.id = $1`,
};

interface PlayerRow {
  id: string;
  fullName: string | null;
  namesake: boolean;
  pictureId: string | null;
  traded: boolean;
  team: ResultTeam;
}

export interface Player extends Omit<PlayerRow, "id"> {
  portfolio: Portfolio;
}

/** Changes with each trade, join, removal, cash adjustment, new name or picture, change to a team, and step. */
export async function fingerprintOf(gameId: string, tx?: Db): Promise<string | undefined> {
  return (await run<{ fingerprint: string }>(FINGERPRINT, [gameId], tx))[0]?.fingerprint;
}

/**
 * Figures of risk cost a valuation for every day, so a game that does not rank by them has them only at
 * its end. With an income it never has: its ledgers are too long.
 */
export function hasRiskFigures(game: Game, playerCount: number): boolean {
  return (
    weighsRisk(game.rankBy) || (game.ended && !game.income && playerCount <= SMALL_GAME_PLAYERS)
  );
}

async function readBatch(tx: Db, rows: PlayerRow[]): Promise<Player[]> {
  const ids = rows.map(({ id }) => id);
  const portfolios = new Map((await loadPortfolios(ids, tx)).map((found) => [found.id, found]));
  return rows.flatMap(({ id, ...user }) => {
    const portfolio = portfolios.get(id);
    return portfolio ? { ...user, portfolio } : [];
  });
}

/** A game and its present players, all as of one moment. */
export function readPlayers(
  gameId: string,
): Promise<{ game: Game; players: Player[]; fingerprint: string | undefined }> {
  return inSnapshot(async (tx) => {
    const game = await getGame(gameId, tx);
    const rows = await run<PlayerRow>(PLAYERS, [gameId], tx);
    const players: Player[] = [];
    for (let from = 0; from < rows.length; from += PORTFOLIOS_AT_A_TIME) {
      const batch = rows.slice(from, from + PORTFOLIOS_AT_A_TIME);
      players.push(...(await readBatch(tx, batch)));
    }
    return { game, players, fingerprint: await fingerprintOf(gameId, tx) };
  });
}
