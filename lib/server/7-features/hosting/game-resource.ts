import { listActivityContract } from "@/lib/contract/activity";
import { downloadEquityContract } from "@/lib/contract/analysis";
import { listAnnouncementsContract } from "@/lib/contract/announcements";
import { listAssignmentsContract } from "@/lib/contract/assignments";
import { listGameContributionsContract } from "@/lib/contract/contributions";
import { getClassDebriefContract } from "@/lib/contract/debrief";
import { moveClockContract } from "@/lib/contract/clock";
import {
  askForecastContract,
  getForecastScoresContract,
  listForecastsContract,
} from "@/lib/contract/forecasts";
import {
  changeGameContract,
  deleteGameContract,
  endGameContract,
  getGameContract,
  OPEN_GAME_ID,
  type GameResource,
} from "@/lib/contract/games";
import { getGradebookContract, getOverviewContract } from "@/lib/contract/gradebook";
import { getHindsightContract } from "@/lib/contract/hindsight";
import { getClassLifeDebriefContract } from "@/lib/contract/life-debrief";
import { appointHostContract, listHostsContract } from "@/lib/contract/hosts";
import { getBenchmarkCurveContract, getLeaderboardContract } from "@/lib/contract/leaderboard";
import { listIndicesContract, listStocksContract } from "@/lib/contract/market";
import {
  joinGameContract,
  listFormerMembersContract,
  listMembersContract,
  readmitMemberContract,
} from "@/lib/contract/members";
import { getEconomyContract, listNewsContract } from "@/lib/contract/news";
import { getPortfolioContract } from "@/lib/contract/portfolios";
import { getPresenceContract } from "@/lib/contract/presence";
import { getRevealContract } from "@/lib/contract/reveal";
import { listPupilsContract } from "@/lib/contract/pupils";
import { hrefOf } from "@/lib/contract/route-contract";
import { copyGameContract, postponeContract } from "@/lib/contract/term";
import { listSectionsContract } from "@/lib/contract/sections";
import { getTeamContract, listTeamsContract } from "@/lib/contract/teams";
import { getTimetableContract, previewTimetableContract } from "@/lib/contract/timetable";
import type { Currency } from "@/lib/domain/money/currency";
import { Decimal } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { momentText } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { db, run } from "@/lib/server/1-runtime/database/database";
import { mayCall, mayTeach, type Caller } from "@/lib/server/2-callers/caller";
import { chosenRulesOf } from "@/lib/server/3-games/chosen-rules";
import { gameNameOf, hasSimulatedPrices, type Game } from "@/lib/server/3-games/game";
import {
  findVisibleGames,
  hostless,
  isOpenTo,
  isPrivate,
  mayDelete,
  mayHost,
  mayOwn,
  mayRun,
  seesLeaderboard,
} from "@/lib/server/3-games/game-access";
import { isOver, toClockResource } from "@/lib/server/3-games/game-clock";
import { chosenBenchmarkOf } from "@/lib/server/4-prices/feed/benchmark";
import { intervalsOf } from "@/lib/server/4-prices/market/history";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { isCatchingUp } from "@/lib/server/5-trading/catch-up-game";
import { seesHindsight } from "@/lib/server/6-results/debrief/hindsight-access";
import { closedToJoiners } from "./join-game";
import { maySeeReveal } from "./reveal";

interface Players {
  playerCount: number;
  assignmentCount: number;
  isHostless: boolean;
  /** Null unless the caller plays. */
  own: {
    portfolioId: string | null;
    teamId: string | null;
    section: string | null;
    currency: Currency | null;
  } | null;
}

function isAmongHosts(caller: Caller | null, { hostId, coHostIds }: Game): boolean {
  return caller !== null && (caller.id === hostId || coHostIds.includes(caller.id));
}

async function findHostless(games: readonly Game[], caller: Caller | null): Promise<string[]> {
  const ids = games
    .filter((game) => game.id !== OPEN_GAME_ID && !game.ended && !isAmongHosts(caller, game))
    .map(({ id }) => id);
  if (ids.length === 0) return [];
  const where = { AND: [{ id: { in: ids } }, hostless()] };
  return (await db().game.findMany({ where, select: { id: true } })).map(({ id }) => id);
}

const OWN_PLACES = {
  name: "own-places",
  text: `SELECT m."gameId", m."teamId", s.section, p.id AS "portfolioId", p.currency::text
         FROM "Membership" m LEFT JOIN "Portfolio" p ON p."closedAt" IS NULL
           AND (p."teamId" = m."teamId" OR (p."userId" = m."userId" AND p."gameId" = m."gameId"))
           LEFT JOIN "PlayerSection" s ON s."gameId" = m."gameId" AND s."userId" = m."userId"
         WHERE m."gameId" = ANY($1::text[]) AND m."userId" = $2 AND m."leftAt" IS NULL`,
};

async function playersOf(
  games: readonly Game[],
  caller: Caller | null,
): Promise<(game: Game) => Players> {
  const ids = games.map(({ id }) => id);
  const [counts, assignments, own, hostlessIds] = await Promise.all([
    db().membership.groupBy({
      by: "gameId",
      where: { gameId: { in: ids }, leftAt: null },
      _count: true,
    }),
    db().assignment.groupBy({ by: "gameId", where: { gameId: { in: ids } }, _count: true }),
    caller ? run<{ gameId: string } & Players["own"]>(OWN_PLACES, [ids, caller.id]) : [],
    findHostless(games, caller),
  ]);
  return ({ id }) => ({
    playerCount: counts.find(({ gameId }) => gameId === id)?._count ?? 0,
    assignmentCount: assignments.find(({ gameId }) => gameId === id)?._count ?? 0,
    isHostless: hostlessIds.includes(id),
    own: own.find(({ gameId }) => gameId === id) ?? null,
  });
}

async function toGameResource(
  game: Game,
  { playerCount, assignmentCount, isHostless, own }: Players,
  caller: Caller | null,
  t: Translator,
): Promise<GameResource> {
  const { id, currency, startingCash } = game;
  const feed = await openFeed(game);
  const hosts = mayHost(caller, game);
  const mayJoin =
    caller !== null &&
    !own &&
    (isAmongHosts(caller, game)
      ? !isOver(game)
      : isOpenTo(caller, game) && closedToJoiners(game) === null);
  const hasCoursework = hosts || (own !== null && assignmentCount > 0);
  const self = hrefOf(getGameContract, { id });
  return {
    id,
    name: gameNameOf(game, t),
    feed: game.feed,
    simulated: hasSimulatedPrices(game),
    realHistory: feed.months !== undefined && !hasSimulatedPrices(game),
    hostId: game.hostId,
    coHostIds: game.coHostIds,
    hostless: isHostless,
    currency,
    startingCash: currency && startingCash && cashText(new Decimal(startingCash), currency),
    datasetId: hosts && game.dataset?.temporary === false ? game.dataset.id : null,
    joinCode: hosts || game.landing ? game.joinCode : null,
    startDate: game.startDate,
    endDate: game.endDate,
    ...chosenRulesOf(game),
    landing: game.landing,
    practice: game.practice,
    period: feed.period,
    intervals: intervalsOf(feed),
    benchmarkId: chosenBenchmarkOf(game, feed, own?.currency ?? currency)?.id ?? null,
    playerCount,
    plays: own !== null,
    portfolioId: own?.portfolioId ?? null,
    teamId: own?.teamId ?? null,
    section: own?.section ?? null,
    clock: toClockResource(game),
    forecastCount: game.forecastCount,
    forecastsCloseDate: game.forecastsCloseAt && momentText(Date.parse(game.forecastsCloseAt)),
    catchingUp: isCatchingUp(id),
    announcementCount: game.announcementCount,
    assignmentCount,
    links: linksOf(self, {
      stocks: hrefOf(listStocksContract, {}, { game: id }),
      indices: hrefOf(listIndicesContract, {}, { game: id }),
      economy: feed.months !== undefined && hrefOf(getEconomyContract, {}, { game: id }),
      news: feed.economy !== undefined && hrefOf(listNewsContract, {}, { game: id }),
      portfolio: own?.portfolioId ? hrefOf(getPortfolioContract, { id: own.portfolioId }) : null,
      team: own?.teamId ? hrefOf(getTeamContract, { id: own.teamId }) : null,
      teams: game.teamSize !== null && hrefOf(listTeamsContract, { id }),
      feed: caller !== null && hrefOf(listActivityContract, {}, { game: id }),
      lifeDebrief: game.income !== null && hrefOf(getClassLifeDebriefContract, { id }),
      debrief: id !== OPEN_GAME_ID && hrefOf(getClassDebriefContract, { id }),
      leaderboard: seesLeaderboard(caller, game) && hrefOf(getLeaderboardContract, { id }),
      benchmark: seesLeaderboard(caller, game) && hrefOf(getBenchmarkCurveContract, { id }),
      clock:
        mayCall(caller, moveClockContract) &&
        mayRun(caller, game) &&
        game.clockDate !== null &&
        !game.ended &&
        hrefOf(moveClockContract, { id }),
      timetable: game.timetable !== null && hrefOf(getTimetableContract, { id }),
      previewTimetable:
        mayCall(caller, previewTimetableContract) &&
        hosts &&
        game.clockDate !== null &&
        !game.ended &&
        hrefOf(previewTimetableContract, { id }),
      pause:
        mayCall(caller, moveClockContract) &&
        hosts &&
        game.clockDate === null &&
        !game.ended &&
        hrefOf(moveClockContract, { id }),
      announcements:
        caller !== null && id !== OPEN_GAME_ID && hrefOf(listAnnouncementsContract, { id }),
      join: mayCall(caller, joinGameContract) && mayJoin && hrefOf(joinGameContract, { id }),
      sections: caller !== null && id !== OPEN_GAME_ID && hrefOf(listSectionsContract, { id }),
      assignments: hasCoursework && hrefOf(listAssignmentsContract, { id }),
      postpone:
        hosts &&
        assignmentCount > 0 &&
        !game.ended &&
        mayCall(caller, postponeContract) &&
        hrefOf(postponeContract, { id }),
      gradebook: hasCoursework && hrefOf(getGradebookContract, { id }),
      overview: hosts && hrefOf(getOverviewContract, { id }),
      members: hosts && hrefOf(listMembersContract, { id }),
      equity: hosts && hrefOf(downloadEquityContract, { id }),
      contributions:
        hosts && game.teamSize !== null && hrefOf(listGameContributionsContract, { id }),
      presence: hosts && hrefOf(getPresenceContract, { id }),
      formerMembers: hosts && hrefOf(listFormerMembersContract, { id }),
      readmit:
        mayCall(caller, readmitMemberContract) &&
        hosts &&
        !game.ended &&
        hrefOf(readmitMemberContract, { id }),
      hosts: hosts && hrefOf(listHostsContract, { id }),
      appoint:
        mayCall(caller, appointHostContract) &&
        mayOwn(caller, game) &&
        hrefOf(appointHostContract, { id }),
      roster:
        hosts &&
        mayTeach(caller) &&
        isPrivate(game) &&
        hrefOf(listPupilsContract, {}, { game: id }),
      edit: mayCall(caller, changeGameContract) && hosts && self,
      end:
        mayCall(caller, endGameContract) &&
        mayRun(caller, game) &&
        !game.ended &&
        hrefOf(endGameContract, { id }),
      // A co-host may have no right to the dataset.
      copy:
        mayCall(caller, copyGameContract) &&
        (game.dataset ? mayOwn(caller, game) : hosts) &&
        hrefOf(copyGameContract, { id }),
      forecasts: game.forecastCount > 0 && hrefOf(listForecastsContract, { id }),
      forecastScores: game.forecastCount > 0 && hrefOf(getForecastScoresContract, { id }),
      ask:
        mayCall(caller, askForecastContract) &&
        hosts &&
        !game.ended &&
        hrefOf(askForecastContract, { id }),
      hindsight:
        feed.economy !== undefined &&
        seesHindsight(caller, game) &&
        hrefOf(getHindsightContract, { id }),
      reveal: maySeeReveal(caller, game) && hrefOf(getRevealContract, { id }),
      delete: mayCall(caller, deleteGameContract) && mayDelete(caller, game) && self,
    }),
  };
}

export async function describeGame(
  game: Game,
  caller: Caller | null,
  t: Translator,
): Promise<GameResource> {
  return toGameResource(game, (await playersOf([game], caller))(game), caller, t);
}

/** In the order of `ids`. */
export async function describeVisible(
  caller: Caller,
  ids: readonly string[],
  t: Translator,
): Promise<GameResource[]> {
  const games = (await findVisibleGames(caller, ids)).sort(
    (a, b) => ids.indexOf(a.id) - ids.indexOf(b.id),
  );
  const playersIn = await playersOf(games, caller);
  return Promise.all(games.map((game) => toGameResource(game, playersIn(game), caller, t)));
}
