import { rowKeyOf } from "@/components/ui/player-name";
import type { LeaderboardResource, LeaderboardRow, Rival } from "@/lib/contract/leaderboard";

export type BenchmarkLine = NonNullable<LeaderboardResource["benchmark"]>;
export type BoardLine = LeaderboardRow | BenchmarkLine | Rival;

export function isPlayer(line: BoardLine): line is LeaderboardRow {
  return "userId" in line;
}

export function isRival(line: BoardLine): line is Rival {
  return "kind" in line;
}

/** No username holds a space. */
export function keyOf(line: BoardLine): string {
  if (isPlayer(line)) return rowKeyOf(line);
  return isRival(line) ? `rival ${line.kind}` : "the benchmark";
}

type Board = Pick<LeaderboardResource, "content" | "page" | "own" | "benchmark" | "rivals">;

/** A page's rows, with the benchmark, the rivals and the reader's row among them, or before or after them. */
export function boardLines({ content, page, own, benchmark, rivals }: Board): BoardLine[] {
  const firstPlace = page.number * page.size;
  const placed = content.map((line, index): [number, BoardLine] => [firstPlace + index, line]);
  if (own && !content.some((row) => keyOf(row) === keyOf(own))) {
    // A tie can reach over several pages, and then the reader's row follows those shown.
    const isBefore = own.rank < (content[0]?.rank ?? Infinity);
    const place = isBefore ? own.rank - 1 : Math.max(own.rank - 1, firstPlace + content.length);
    placed.push([place, own]);
  }
  for (const line of benchmark ? [benchmark, ...rivals] : rivals)
    placed.push([line.playersAbove - 0.5, line]);
  return placed.sort(([a], [b]) => a - b).map(([, line]) => line);
}

/** A team with no other to play against, as in a club, has no rank to show. */
export function isUnopposed({ page, content }: Pick<Board, "page" | "content">): boolean {
  return page.totalElements === 1 && Boolean(content[0]?.team);
}

/** Negative for a fall, and 0 for a player who had no rank before. */
export function placesGained({ rank, previousRank }: LeaderboardRow): number {
  return (previousRank ?? rank) - rank;
}
