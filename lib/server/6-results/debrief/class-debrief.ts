import { LRUCache } from "lru-cache";
import {
  getClassDebriefContract,
  getDebriefContract,
  MAX_DEBRIEFED_PLAYERS,
  type ClassDebriefResource,
  type DebriefResource,
  type DebriefRow,
} from "@/lib/contract/debrief";
import { getGameContract, OPEN_GAME_ID } from "@/lib/contract/games";
import { hrefOf } from "@/lib/contract/route-contract";
import { seededSample } from "@/lib/domain/debrief/seeded-random";
import { momentText, SECOND_MS } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Caller } from "@/lib/server/2-callers/caller";
import { cashOf, sharedLineOf } from "@/lib/server/3-games/game";
import { getVisibleGame } from "@/lib/server/3-games/game-access";
import { toClockResource } from "@/lib/server/3-games/game-clock";
import { loadPortfolios } from "@/lib/server/5-trading/load-portfolio";
import { seesInFull } from "@/lib/server/5-trading/portfolio-access";
import type { Standings } from "../standings/compute-standings";
import { gameBenchmark } from "../standings/game-benchmark";
import { standingsOf } from "../standings/standings";
import { classFiguresOf } from "./class-figures";
import { debriefOf } from "./player-debrief";

/** While the clock runs, a whole class asks again and again. */
const SHARED_FOR_MS = 10 * SECOND_MS;
const MAX_KEPT_PLAYERS = 5_000;

interface Debriefed {
  standings: Standings;
  /** By rank. */
  debriefs: DebriefResource[];
}

/** Each player's waits its own turn, so a large class holds up nobody for long. */
async function debriefAll(standings: Standings): Promise<Debriefed> {
  const ids = standings.rows.map(({ portfolioId }) => portfolioId);
  const sample = await loadPortfolios(seededSample(ids, MAX_DEBRIEFED_PLAYERS, standings.game.id));
  const portfolios = new Map(sample.map((portfolio) => [portfolio.id, portfolio]));
  const debriefs = [];
  for (const { portfolioId, fullName, namesake } of standings.rows) {
    const portfolio = portfolios.get(portfolioId);
    if (portfolio)
      debriefs.push({
        ...(await debriefOf(portfolio, sharedLineOf(portfolio.game))),
        fullName,
        namesake,
        curve: [],
      });
  }
  return { standings, debriefs };
}

const kept = new LRUCache<string, Debriefed, Standings>({
  maxSize: MAX_KEPT_PLAYERS,
  sizeCalculation: ({ standings }) => Math.min(standings.rows.length + 1, MAX_KEPT_PLAYERS),
  fetchMethod: (_key, _stale, { context }) => debriefAll(context),
  ignoreFetchAbort: true,
});

function toRow(debrief: DebriefResource, rank: number | null, inFull: boolean): DebriefRow {
  const {
    portfolioId,
    userId,
    fullName,
    returnPercent,
    untouchedPercent,
    maxDrawdownPercent,
    turnoverPercent,
    fees,
    tradeCount,
    instrumentCount,
  } = debrief;
  return {
    ...{ rank, portfolioId, userId, fullName, returnPercent, untouchedPercent },
    ...{ maxDrawdownPercent, turnoverPercent, fees, tradeCount, instrumentCount },
    namesake: debrief.namesake,
    luckPercentile: debrief.luck?.percentile ?? null,
    best: (inFull ? debrief.best[0] : null) ?? null,
    worst: (inFull ? debrief.worst[0] : null) ?? null,
    links: inFull ? linksOf(hrefOf(getDebriefContract, { id: portfolioId }), {}) : [],
  };
}

export async function readClassDebrief(caller: Caller, id: string): Promise<ClassDebriefResource> {
  const game = await getVisibleGame(caller, id);
  if (id === OPEN_GAME_ID) throw new ApiError(404, "game.debrief.none");
  const latest = await standingsOf(game);
  const { running } = toClockResource(game);
  const { standings, debriefs } = await kept.forceFetch(
    `${id} ${running ? "running" : (latest.fingerprint ?? "")}`,
    {
      context: latest,
      ttl: running ? SHARED_FOR_MS : 0,
    },
  );
  const { currency } = cashOf(game);
  const { benchmark } = await gameBenchmark({ standings, currency });
  const seesAll = game.showHoldings && latest.byUserId.has(caller.id);
  return {
    gameId: id,
    currency,
    date: momentText(standings.feed.nowMs),
    playerCount: standings.rows.length,
    benchmark: benchmark && {
      id: benchmark.index?.id ?? null,
      name: benchmark.index?.name ?? null,
      returnPercent: benchmark.returnPercent,
    },
    ...classFiguresOf(debriefs, currency),
    players: debriefs.flatMap((debrief) => {
      const { userId } = debrief;
      const inFull = seesInFull(caller, { userId, game });
      return inFull || seesAll
        ? toRow(debrief, standings.byUserId.get(userId)?.rank ?? null, inFull)
        : [];
    }),
    links: linksOf(hrefOf(getClassDebriefContract, { id }), {
      game: hrefOf(getGameContract, { id }),
    }),
  };
}
