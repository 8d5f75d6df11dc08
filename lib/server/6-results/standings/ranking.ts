import type { RankBy } from "@/lib/contract/games";
import { RANKED_FIGURE } from "@/lib/contract/leaderboard";
import type { DecimalText } from "@/lib/domain/money/decimal";

/** As they are shown, so that two figures that read the same are a tie. */
export interface Figures {
  returnPercent: DecimalText;
  sharpeRatio: DecimalText | null;
  riskAdjustedPercent: DecimalText | null;
  /** Needed only where wealth ranks. */
  equity?: DecimalText | undefined;
  bust?: boolean;
}

export function byReturnAlone(returnPercent: DecimalText): Figures {
  return { returnPercent, sharpeRatio: null, riskAdjustedPercent: null };
}

/** The figure that ranks, and the one that orders a tie. */
type Score = readonly [number, number];

/** Below any real figure: first those who have none yet, and last those who are bust. */
const NO_FIGURE = -1e300;
const BUST = 2 * NO_FIGURE;

function scoreOf(figures: Figures, rankBy: RankBy): Score {
  const figure = figures.bust ? BUST : Number(figures[RANKED_FIGURE[rankBy]] ?? NO_FIGURE);
  return [figure, Number(figures.returnPercent)];
}

function bestFirst(a: Score, b: Score): number {
  return b[0] - a[0] || b[1] - a[1];
}

/** Best first. A tie is ordered by return and then by username or team name, so that rows do not swap for nothing. */
export function ranked<Row extends Figures & { userId: string; team?: { name: string } | null }>(
  rows: readonly Row[],
  rankBy: RankBy,
): (Row & { rank: number })[] {
  const sorted = rows
    .map((row) => ({
      row,
      score: scoreOf(row, rankBy),
      name: (row.team ? `${row.team.name} ${row.userId}` : row.userId).toLowerCase(),
    }))
    .sort((a, b) => bestFirst(a.score, b.score) || (a.name < b.name ? -1 : 1));
  let rank = 0;
  return sorted.map(({ row, score }, place) => {
    if (score[0] !== sorted[place - 1]?.score[0]) rank = place + 1;
    return { rank, ...row };
  });
}

/** How many of the ranked rows are ahead of these figures, or level with them. */
export function countAbove(rows: readonly Figures[], figures: Figures, rankBy: RankBy): number {
  const score = scoreOf(figures, rankBy);
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const row = rows[middle];
    if (row && bestFirst(scoreOf(row, rankBy), score) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Who won. Cash left untouched can top the ranking in a falling market, but takes no decision, so
 * only those who traded can win.
 */
export function outcomeOf<Row extends Figures & { rank: number; traded: boolean }>(
  rows: readonly Row[],
  benchmark: Figures | null,
  rankBy: RankBy,
): { winners: Row[]; traderCount: number; idleAhead: number; tradersAhead: number | null } {
  const traders = rows.filter(({ traded }) => traded);
  const bestRank = traders[0]?.rank ?? 0;
  const isComparable = benchmark && typeof benchmark[RANKED_FIGURE[rankBy]] === "string";
  return {
    winners: traders.filter(({ rank }) => rank === bestRank),
    traderCount: traders.length,
    idleAhead: rows.filter(({ rank }) => rank < bestRank).length,
    tradersAhead: isComparable
      ? traders.filter((row) => scoreOf(row, rankBy)[0] > scoreOf(benchmark, rankBy)[0]).length
      : null,
  };
}
