import type { ResultTeam } from "@/lib/contract/result-team";
import type { SectionPlayers } from "@/lib/server/3-games/section-filter";
import { rowsByUserId, type Standing, type Standings } from "./compute-standings";

/** A team is in the section of each of its members, so that all find themselves on their own board. */
export function playsIn(
  { userIds }: SectionPlayers,
  row: { userId: string; team: ResultTeam },
): boolean {
  return (row.team?.members ?? [row]).some(({ userId }) => userIds.has(userId));
}

/** From some of a game's ranks to the ranks among these alone: 2, 5, 5, 9 become 1, 2, 2, 4. */
function closeRanks(ranks: readonly number[]): Map<number | null, number> {
  const closed = new Map<number | null, number>();
  for (const [place, rank] of ranks.toSorted((a, b) => a - b).entries())
    if (!closed.has(rank)) closed.set(rank, place + 1);
  return closed;
}

export function rankedAmongThemselves<Row extends Pick<Standing, "rank" | "previousRank">>(
  rows: readonly Row[],
): Row[] {
  const now = closeRanks(rows.map(({ rank }) => rank));
  const before = closeRanks(rows.flatMap(({ previousRank }) => previousRank ?? []));
  return rows.map((row) => ({
    ...row,
    rank: now.get(row.rank) ?? row.rank,
    // If all were level, nobody has risen or fallen from anywhere.
    previousRank: before.size > 1 ? (before.get(row.previousRank) ?? null) : null,
  }));
}

type Part = Pick<Standings, "rows" | "byUserId">;

/** By the rows of the game's standings, which all readers of one moment share. */
const known = new WeakMap<object, Map<string, Part>>();
/** An ended game's standings stay, however often its players change sections. */
const MAX_PARTS = 400;

/** The game's standings with only one section's rows. No figure is worked out again. */
export function standingsIn(standings: Standings, section: SectionPlayers | undefined): Standings {
  if (!section) return standings;
  const parts = known.get(standings.rows) ?? new Map<string, Part>();
  let part = parts.get(section.key);
  if (!part) {
    const rows = rankedAmongThemselves(standings.rows.filter((row) => playsIn(section, row)));
    part = { rows, byUserId: rowsByUserId(rows) };
    if (parts.size >= MAX_PARTS) parts.clear();
    known.set(standings.rows, parts.set(section.key, part));
  }
  return { ...standings, ...part };
}
