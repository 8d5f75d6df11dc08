import { listActivityContract } from "@/lib/contract/activity";
import { getClassDebriefContract } from "@/lib/contract/debrief";
import {
  changeGameContract,
  copyGameContract,
  deleteGameContract,
  endGameContract,
  getGameContract,
  moveClockContract,
  OPEN_GAME_ID,
  type GameQuery,
  type GameResource,
} from "@/lib/contract/games";
import { getBenchmarkCurveContract, getLeaderboardContract } from "@/lib/contract/leaderboard";
import { listIndicesContract, listStocksContract } from "@/lib/contract/market";
import { joinGameContract, listMembersContract } from "@/lib/contract/members";
import { getPortfolioContract } from "@/lib/contract/portfolios";
import { getRevealContract } from "@/lib/contract/reveal";
import { listPupilsContract } from "@/lib/contract/rosters";
import { hrefOf } from "@/lib/contract/route-contract";
import { Decimal } from "@/lib/domain/decimal";
import { cashText } from "@/lib/domain/money";
import { mayCall, mayTeach, type Caller } from "../accounts/caller";
import { linksOf } from "../http/links";
import { rowsOfPage, type Slice } from "../http/paging";
import type { Translator } from "../http/translator";
import { benchmarkOf } from "../market/benchmark";
import { intervalsOf } from "../market/history";
import { openFeed } from "../market/open-feed";
import { db } from "../runtime/database";
import type { Prisma } from "../runtime/generated/client";
import {
  getGame,
  hostedBy,
  isOpenTo,
  mayHost,
  mayOwn,
  seesLeaderboard,
  takesPupils,
  type Game,
} from "./game";
import { toClockResource } from "./game-clock";
import { closedToJoiners } from "./join-game";
import { maySeeReveal } from "./reveal";

export async function describeGame(
  game: Game,
  caller: Caller | null,
  t: Translator,
): Promise<GameResource> {
  const { id, currency, startingCash } = game;
  const playing = { gameId: id, closedAt: null };
  const [feed, playerCount, own] = await Promise.all([
    openFeed(game),
    db().portfolio.count({ where: playing }),
    caller &&
      db().portfolio.findFirst({
        where: { ...playing, userId: caller.id },
        select: { id: true, currency: true },
      }),
  ]);
  const hosts = mayHost(caller, game);
  const mayJoin =
    caller !== null && !own && isOpenTo(caller, game) && closedToJoiners(game) === null;
  const self = hrefOf(getGameContract, { id });
  return {
    id,
    name: id === OPEN_GAME_ID ? t("game.open") : game.name,
    feed: game.feed,
    simulated: game.dataset?.generated ?? game.feed === "SIMULATED",
    hostId: game.hostId,
    coHostIds: game.coHostIds,
    currency,
    startingCash: currency && startingCash && cashText(new Decimal(startingCash), currency),
    datasetId: hosts ? (game.dataset?.id ?? null) : null,
    joinCode: hosts || game.landing ? game.joinCode : null,
    startDate: game.startDate,
    endDate: game.endDate,
    commission: game.commission,
    commissionPercent: game.commissionPercent,
    execution: game.execution,
    allowShort: game.allowShort,
    allowFractions: game.allowFractions,
    maxPositionPercent: game.maxPositionPercent,
    requireNote: game.requireNote,
    rankBy: game.rankBy,
    blind: game.blind,
    public: game.public,
    allowLateJoin: game.allowLateJoin,
    showHoldings: game.showHoldings,
    allowComments: game.allowComments,
    landing: game.landing,
    intervals: intervalsOf(feed),
    benchmarkId: benchmarkOf(feed, own?.currency ?? currency)?.id ?? null,
    playerCount,
    portfolioId: own?.id ?? null,
    clock: toClockResource(game),
    links: linksOf(self, {
      stocks: hrefOf(listStocksContract, {}, { game: id }),
      indices: hrefOf(listIndicesContract, {}, { game: id }),
      portfolio: own && hrefOf(getPortfolioContract, own),
      feed: caller !== null && hrefOf(listActivityContract, {}, { game: id }),
      debrief: id !== OPEN_GAME_ID && hrefOf(getClassDebriefContract, { id }),
      leaderboard: seesLeaderboard(caller, game) && hrefOf(getLeaderboardContract, { id }),
      benchmark: seesLeaderboard(caller, game) && hrefOf(getBenchmarkCurveContract, { id }),
      clock:
        mayCall(caller, moveClockContract) &&
        hosts &&
        game.clockDate !== null &&
        !game.ended &&
        hrefOf(moveClockContract, { id }),
      join: mayCall(caller, joinGameContract) && mayJoin && hrefOf(joinGameContract, { id }),
      members: hosts && hrefOf(listMembersContract, { id }),
      roster:
        hosts &&
        mayTeach(caller) &&
        takesPupils(game) &&
        hrefOf(listPupilsContract, {}, { game: id }),
      edit: mayCall(caller, changeGameContract) && hosts && self,
      end:
        mayCall(caller, endGameContract) && hosts && !game.ended && hrefOf(endGameContract, { id }),
      // A co-host may have no right to the dataset.
      copy:
        mayCall(caller, copyGameContract) &&
        (game.dataset ? mayOwn(caller, game) : hosts) &&
        hrefOf(copyGameContract, { id }),
      reveal: maySeeReveal(caller, game) && hrefOf(getRevealContract, { id }),
      delete: mayCall(caller, deleteGameContract) && mayOwn(caller, game) && self,
    }),
  };
}

function inScope(caller: Caller, scope: GameQuery["scope"]): Prisma.GameWhereInput {
  if (scope === "PUBLIC") return { OR: caller.pupil ? [] : [{ public: true, ended: false }] };
  const played = { portfolios: { some: { userId: caller.id, closedAt: null } } };
  return { OR: [played, hostedBy(caller.id), ...(caller.pupil ? [] : [{ landing: true }])] };
}

export async function listGames(
  caller: Caller,
  query: GameQuery,
  t: Translator,
): Promise<Slice<GameResource>> {
  const where = inScope(caller, query.scope);
  const orderBy = [{ [query.sort.field]: query.sort.direction }, { id: query.sort.direction }];
  const [rows, total] = await Promise.all([
    db().game.findMany({ where, orderBy, select: { id: true }, ...rowsOfPage(query) }),
    db().game.count({ where }),
  ]);
  const items = await Promise.all(
    rows.map(async ({ id }) => describeGame(await getGame(id), caller, t)),
  );
  return { items, total };
}
