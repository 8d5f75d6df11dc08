import type { HindsightResource } from "@/lib/contract/hindsight";
import type { Sources } from "@/lib/domain/debrief/sources";
import { Decimal, percentText, sum } from "@/lib/domain/money/decimal";
import { cashOf } from "@/lib/server/3-games/game";
import type { Economy } from "@/lib/server/4-prices/feed/economy";
import { historyOfPortfolio } from "@/lib/server/5-trading/kept-history";
import { loadPortfolios } from "@/lib/server/5-trading/load-portfolio";
import type { Standing, Standings } from "../standings/compute-standings";
import { byReturnAlone, ranked } from "../standings/ranking";
import { playerSources, toSourcesResource } from "./player-sources";
import { gameMatrixOf } from "./price-matrix";

const PLAYERS_AT_A_TIME = 100;

interface Split extends Standing {
  sources: Sources;
  earnedPercent: string;
  tickers: readonly string[];
}

async function splitAll({ game, feed, rows }: Standings, economy: Economy): Promise<Split[]> {
  const { currency } = cashOf(game);
  const matrix = await gameMatrixOf(game, feed, currency);
  const splits: Split[] = [];
  for (let from = 0; from < rows.length; from += PLAYERS_AT_A_TIME) {
    const batch = new Map(
      rows.slice(from, from + PLAYERS_AT_A_TIME).map((row) => [row.portfolioId, row]),
    );
    const records = await Promise.all(
      (await loadPortfolios([...batch.keys()])).map(async (portfolio) => ({
        portfolio,
        history: await historyOfPortfolio(portfolio),
      })),
    );
    for (const { portfolio, history } of records) {
      const row = batch.get(portfolio.id);
      if (!row) continue;
      // A running clock may have moved on since the standings.
      const postings = history.postings.filter(({ timeMs }) => timeMs <= feed.nowMs);
      const tickers = history.tickers.filter((ticker) => feed.instruments.has(ticker));
      const equity = new Decimal(row.equity);
      const player = { postings, tickers, equity, currency, rules: portfolio.book.rules };
      const sources = await playerSources(feed, economy, matrix, player);
      const earnedPercent = percentText(sources.edge.plus(sources.costs), portfolio.returnBase);
      splits.push({ ...row, sources, earnedPercent, tickers });
    }
  }
  return splits;
}

function ranksBy(splits: Split[], figure: "returnPercent" | "earnedPercent"): Map<string, number> {
  const rows = splits.map(({ userId, portfolioId, [figure]: returnPercent }) => ({
    userId,
    portfolioId,
    ...byReturnAlone(returnPercent),
  }));
  return new Map(ranked(rows, "RETURN").map(({ portfolioId, rank }) => [portfolioId, rank]));
}

export interface ClassSources extends Pick<HindsightResource, "sources" | "players"> {
  /** By ticker. */
  traderCounts: ReadonlyMap<string, number>;
}

/** Of every player, since it takes no curve and no random portfolios. */
export async function classSources(standings: Standings, economy: Economy): Promise<ClassSources> {
  const splits = await splitAll(standings, economy);
  const [byReturn, byEarned] = [ranksBy(splits, "returnPercent"), ranksBy(splits, "earnedPercent")];
  const traderCounts = new Map<string, number>();
  for (const ticker of splits.flatMap(({ tickers }) => tickers))
    traderCounts.set(ticker, (traderCounts.get(ticker) ?? 0) + 1);
  return {
    sources: toSourcesResource(
      (source) => sum(splits.map(({ sources }) => sources[source])),
      cashOf(standings.game).currency,
    ),
    players: splits
      .map(
        ({
          portfolioId,
          team,
          userId,
          fullName,
          namesake,
          traded,
          returnPercent,
          earnedPercent,
        }) => ({
          ...{ userId, fullName, namesake, traded, returnPercent, earnedPercent },
          returnRank: byReturn.get(portfolioId) ?? 0,
          earnedRank: byEarned.get(portfolioId) ?? 0,
          team,
        }),
      )
      .sort((a, b) => a.returnRank - b.returnRank || (a.userId < b.userId ? -1 : 1)),
    traderCounts,
  };
}
