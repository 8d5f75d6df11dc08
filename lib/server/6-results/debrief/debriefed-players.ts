import { MAX_DEBRIEFED_PLAYERS } from "@/lib/contract/debrief";
import { seededSample } from "@/lib/domain/chance/seeded-random";
import { db } from "@/lib/server/1-runtime/database/database";
import { sharedLineOf } from "@/lib/server/3-games/game";
import { hasNamesake } from "@/lib/server/3-games/namesakes";
import { loadPortfolios } from "@/lib/server/5-trading/load-portfolio";
import type { Portfolio } from "@/lib/server/5-trading/portfolio";
import type { Standing, Standings } from "../standings/compute-standings";
import { readResultTeam } from "../standings/result-team";

export type PlayerName = Pick<Standing, "userId" | "fullName" | "namesake" | "team">;

export async function playerNameOf({ userId, game, team }: Portfolio): Promise<PlayerName> {
  if (team)
    return { userId, fullName: team.name, namesake: false, team: await readResultTeam(team.id) };
  const user = await db().user.findUnique({ where: { id: userId }, select: { fullName: true } });
  const namesake = await hasNamesake({ userId, gameId: game.id });
  return { userId, fullName: user?.fullName ?? null, namesake, team };
}

/** By rank. Each player's waits its own turn, so a large class holds up nobody for long. */
export async function debriefEach<Debrief>(
  standings: Standings,
  debriefOf: (portfolio: Portfolio, askedBy: string) => Promise<Debrief>,
): Promise<(Debrief & PlayerName & { rank: number })[]> {
  const ids = standings.rows.map(({ portfolioId }) => portfolioId);
  const sample = await loadPortfolios(seededSample(ids, MAX_DEBRIEFED_PLAYERS, standings.game.id));
  const portfolios = new Map(sample.map((portfolio) => [portfolio.id, portfolio]));
  const debriefs = [];
  for (const { portfolioId, rank, userId, fullName, namesake, team } of standings.rows) {
    const portfolio = portfolios.get(portfolioId);
    if (!portfolio) continue;
    const debrief = await debriefOf(portfolio, sharedLineOf(portfolio.game));
    debriefs.push({ ...debrief, rank, userId, fullName, namesake, team });
  }
  return debriefs;
}
