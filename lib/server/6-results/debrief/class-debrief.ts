import {
  getClassDebriefContract,
  getDebriefContract,
  type ClassDebriefResource,
  type DebriefRow,
} from "@/lib/contract/debrief";
import { getGameContract, OPEN_GAME_ID } from "@/lib/contract/games";
import { hrefOf } from "@/lib/contract/route-contract";
import { momentText } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import type { Caller } from "@/lib/server/2-callers/caller";
import { cashOf } from "@/lib/server/3-games/game";
import { getVisibleGame } from "@/lib/server/3-games/game-access";
import { getSectionFilter } from "@/lib/server/3-games/section-filter";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { gameBenchmark } from "../standings/game-benchmark";
import { seesRowsInFull } from "../standings/result-team";
import { classFiguresOf } from "./class-figures";
import { debriefEach, type PlayerName } from "./debriefed-players";
import { makersOf, toDecision, type KeptDecision, type Reader } from "./decisions";
import { seesHindsight } from "./hindsight-access";
import { keptForClass } from "./kept-for-class";
import { debriefOf, type Debrief } from "./player-debrief";

type NamedDebrief = Debrief & PlayerName & { rank: number };

const debriefsOf = keptForClass((standings) =>
  debriefEach(standings, async (portfolio, askedBy) => ({
    ...(await debriefOf(portfolio, askedBy)),
    curve: [],
  })),
);

/** Without a reader, for one who may not see the player's reasons. */
function toRow(debrief: NamedDebrief, reader: Reader | null): DebriefRow {
  const leading = ([first]: KeptDecision[]): DebriefRow["best"] =>
    first && reader ? toDecision(first, reader) : null;
  const {
    rank,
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
    team: debrief.team,
    volatilityPercent: debrief.volatilityPercent,
    luckPercentile: debrief.luck?.percentile ?? null,
    best: leading(debrief.best),
    worst: leading(debrief.worst),
    links: reader ? linksOf(hrefOf(getDebriefContract, { id: portfolioId }), {}) : [],
  };
}

export async function readClassDebrief(
  caller: Caller,
  id: string,
  section: string | undefined,
  t: Translator,
): Promise<ClassDebriefResource> {
  const game = await getVisibleGame(caller, id);
  if (id === OPEN_GAME_ID) throw new ApiError(404, "game.debrief.none");
  const filter = await getSectionFilter(caller, game, section);
  const { standings, latest, worked: debriefs } = await debriefsOf(game, filter);
  // Later than the standings, as the debriefs may be.
  const feed = await openFeed(game);
  const own = latest.byUserId.get(caller.id);
  const seesInFull = seesRowsInFull(caller, game, own);
  const makers = await makersOf(debriefs.filter(seesInFull));
  const reader = { feed, t, seesHindsight: seesHindsight(caller, game), makers };
  const { currency } = cashOf(game);
  const { benchmark } = await gameBenchmark({ standings, currency });
  const seesAll = game.showHoldings && own !== undefined;
  return {
    gameId: id,
    currency,
    date: momentText(standings.feed.nowMs),
    playerCount: standings.rows.length,
    benchmark: benchmark && {
      id: benchmark.index?.id ?? null,
      name: benchmark.index?.name ?? null,
      withDividends: benchmark.withDividends,
      returnPercent: benchmark.returnPercent,
    },
    ...classFiguresOf(debriefs, currency),
    players: debriefs.flatMap((debrief) => {
      const inFull = seesInFull(debrief);
      return inFull || seesAll ? toRow(debrief, inFull ? reader : null) : [];
    }),
    links: linksOf(hrefOf(getClassDebriefContract, { id }, { section }), {
      game: hrefOf(getGameContract, { id }),
    }),
  };
}
