import { MAX_DEBRIEFED_PLAYERS } from "@/lib/contract/debrief";
import { seededSample } from "@/lib/domain/chance/seeded-random";
import { db } from "@/lib/server/1-runtime/database/database";
import { sharedLineOf } from "@/lib/server/3-games/game";
import { hasNamesake } from "@/lib/server/3-games/namesakes";
import { loadPortfolios } from "@/lib/server/5-trading/load-portfolio";
import type { Portfolio } from "@/lib/server/5-trading/portfolio";
import type { Standing, Standings } from "../standings/compute-standings";

export type PlayerName = Pick<Standing, "fullName" | "namesake">;

export async function playerNameOf({ userId, game }: Portfolio): Promise<PlayerName> {
  const user = await db().user.findUnique({ where: { id: userId }, select: { fullName: true } });
  const namesake = await hasNamesake({ userId, gameId: game.id });
  return { fullName: user?.fullName ?? null, namesake };
}

/** By rank. Each player's waits its own turn, so a large class holds up nobody for long. */
export async function debriefEach<Debrief>(
  standings: Standings,
  debriefOf: (portfolio: Portfolio, askedBy: string) => Promise<Debrief>,
): Promise<(Debrief & PlayerName)[]> {
  const ids = standings.rows.map(({ portfolioId }) => portfolioId);
  const sample = await loadPortfolios(seededSample(ids, MAX_DEBRIEFED_PLAYERS, standings.game.id));
  const portfolios = new Map(sample.map((portfolio) => [portfolio.id, portfolio]));
  const debriefs = [];
  for (const { portfolioId, fullName, namesake } of standings.rows) {
    const portfolio = portfolios.get(portfolioId);
    if (!portfolio) continue;
    const debrief = await debriefOf(portfolio, sharedLineOf(portfolio.game));
    debriefs.push({ ...debrief, fullName, namesake });
  }
  return debriefs;
}
