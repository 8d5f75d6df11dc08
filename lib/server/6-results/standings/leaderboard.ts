import {
  getBenchmarkCurveContract,
  getLeaderboardContract,
  MOST_WINNERS_NAMED,
  type BenchmarkCurveResource,
  type LeaderboardQuery,
  type LeaderboardResource,
  type LeaderboardRow,
} from "@/lib/contract/leaderboard";
import { hrefOf } from "@/lib/contract/route-contract";
import { getPictureContract } from "@/lib/contract/users";
import type { Currency } from "@/lib/domain/money/currency";
import { momentText, SECOND_MS } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { mapSlice, sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import type { Caller } from "@/lib/server/2-callers/caller";
import { gameNotFound, type Game } from "@/lib/server/3-games/game";
import { getVisibleGame, seesLeaderboard } from "@/lib/server/3-games/game-access";
import { getSectionFilter, type SectionPlayers } from "@/lib/server/3-games/section-filter";
import type { Standing, Standings } from "./compute-standings";
import { gameBenchmark } from "./game-benchmark";
import { countAbove, outcomeOf } from "./ranking";
import { seesRowsInFull } from "./result-team";
import { standingsIn } from "./section-standings";
import { describeSharedLife } from "./shared-life-resource";
import { standingsOf, type KeptStandings } from "./standings";

type Leaderboard = Omit<LeaderboardResource, "content" | "page" | "links"> & {
  rows: Slice<LeaderboardRow>;
};

interface Board {
  standings: KeptStandings;
  section: SectionPlayers | undefined;
}

/** Of a game that the caller can see. */
export async function standingsFor(caller: Caller, game: Game): Promise<KeptStandings> {
  if (!seesLeaderboard(caller, game)) throw gameNotFound();
  return standingsOf(game);
}

/** The game's standings, and whom the query's `section` lets through. */
export async function boardFor(
  caller: Caller,
  game: Game,
  query: LeaderboardQuery,
): Promise<Board> {
  const standings = await standingsFor(caller, game);
  return { standings, section: await getSectionFilter(caller, game, query.section) };
}

/** In the open game each player is compared with the index of their own currency. */
function currencyFor(caller: Caller, { game, byUserId }: Standings): Currency {
  return game.currency ?? byUserId.get(caller.id)?.currency ?? "USD";
}

function toRow(standing: Standing, game: Game, mayOpen: boolean): LeaderboardRow {
  const { rank, userId, fullName, equity, currency, returnPercent, sharpeRatio } = standing;
  return {
    rank,
    previousRank: standing.previousRank,
    userId,
    fullName,
    namesake: standing.namesake,
    equity,
    currency,
    returnPercent,
    sharpeRatio,
    riskAdjustedPercent: standing.riskAdjustedPercent,
    host: !standing.team && (userId === game.hostId || game.coHostIds.includes(userId)),
    stale: standing.stale,
    profileImg: standing.pictureId && hrefOf(getPictureContract, { id: standing.pictureId }),
    portfolioId: mayOpen ? standing.portfolioId : null,
    traded: standing.traded,
    bust: standing.bust,
    resetCount: standing.resetCount,
    team: standing.team,
  };
}

export async function describeLeaderboard(
  caller: Caller,
  game: Game,
  { standings, section }: Board,
  query: LeaderboardQuery,
  t: Translator,
): Promise<Leaderboard> {
  const { feed, maxAgeMs, life } = standings;
  const shown = standingsIn(standings, section);
  const { rows, byUserId } = shown;
  const currency = currencyFor(caller, standings);
  // One sum that is held from the start is no match for wealth that pay adds to.
  const benchmark =
    life && game.rankBy === "WEALTH"
      ? null
      : (await gameBenchmark({ standings, currency })).benchmark;
  const toBeat = benchmark ?? life?.rivals.find(({ kind }) => kind === "INDEX") ?? null;
  const own = byUserId.get(caller.id);
  const seesHoldings = game.showHoldings && own !== undefined;
  const seesInFull = seesRowsInFull(caller, game, own);
  const show = (row: Standing): LeaderboardRow => toRow(row, game, seesHoldings || seesInFull(row));
  const outcome = game.ended ? outcomeOf(rows, toBeat, game.rankBy) : null;
  return {
    rows: mapSlice(sliceOf(query.sort.direction === "asc" ? rows : rows.toReversed(), query), show),
    rankBy: game.rankBy,
    date: momentText(feed.nowMs),
    maxAgeSeconds: Math.ceil(maxAgeMs / SECOND_MS),
    catchingUp: standings.catchingUp,
    own: own ? show(own) : null,
    benchmark: benchmark && {
      ...benchmark,
      playersAbove: countAbove(rows, benchmark, game.rankBy),
    },
    ...describeSharedLife(shown, t),
    outcome: outcome && {
      ...outcome,
      winners: outcome.winners.slice(0, MOST_WINNERS_NAMED).map(show),
      winnerCount: outcome.winners.length,
    },
  };
}

export async function readLeaderboard(
  caller: Caller,
  gameId: string,
  query: LeaderboardQuery,
  t: Translator,
): Promise<Leaderboard> {
  const game = await getVisibleGame(caller, gameId);
  return describeLeaderboard(caller, game, await boardFor(caller, game, query), query, t);
}

export async function describeBenchmarkCurve(
  caller: Caller,
  standings: Standings,
  curveFromMs = -Infinity,
): Promise<BenchmarkCurveResource> {
  const { id } = standings.game;
  const currency = currencyFor(caller, standings);
  return {
    ...(await gameBenchmark({ standings, currency, curveFromMs })),
    links: linksOf(hrefOf(getBenchmarkCurveContract, { id }), {
      leaderboard: hrefOf(getLeaderboardContract, { id }),
    }),
  };
}

export async function readBenchmarkCurve(
  caller: Caller,
  id: string,
): Promise<BenchmarkCurveResource> {
  return describeBenchmarkCurve(
    caller,
    await standingsFor(caller, await getVisibleGame(caller, id)),
  );
}
