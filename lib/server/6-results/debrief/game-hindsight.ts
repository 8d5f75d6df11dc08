import { getGameContract } from "@/lib/contract/games";
import {
  getHindsightContract,
  MAX_RANKED_FOR_PLAYERS,
  type HindsightResource,
  type RankedPlayer,
} from "@/lib/contract/hindsight";
import { hrefOf } from "@/lib/contract/route-contract";
import { punditScoresOf, scoreOf } from "@/lib/domain/debrief/pundit-scores";
import type { ShareSeries } from "@/lib/domain/debrief/share-series";
import { momentText } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { heavyWork } from "@/lib/server/1-runtime/limits/heavy-work";
import type { Caller } from "@/lib/server/2-callers/caller";
import { cashOf, sharedLineOf } from "@/lib/server/3-games/game";
import { getVisibleGame, mayHost } from "@/lib/server/3-games/game-access";
import { getSectionFilter } from "@/lib/server/3-games/section-filter";
import { benchmarkOf } from "@/lib/server/4-prices/feed/benchmark";
import type { Economy } from "@/lib/server/4-prices/feed/economy";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { punditName } from "@/lib/server/4-prices/news/word-headline";
import type { Standings } from "../standings/compute-standings";
import { isOwnRow } from "../standings/result-team";
import { classSources } from "./class-sources";
import { seesHindsight } from "./hindsight-access";
import { keptForClass } from "./kept-for-class";
import { gameMatrixOf, type PriceMatrix } from "./price-matrix";
import { valuedCompanies } from "./valued-companies";

type Scores = ReturnType<typeof punditScoresOf>;

interface Worked extends Pick<HindsightResource, "sources" | "players" | "companies"> {
  /** Among the first of either ranking. */
  leaders: ReadonlySet<RankedPlayer>;
  scores: Scores;
}

function noEconomy(): ApiError {
  return new ApiError(404, "game.hindsight.none");
}

async function scoresOf(
  { period }: Feed,
  economy: Economy,
  { timesMs, seriesOf }: PriceMatrix,
  indexTicker: string,
): Promise<Scores> {
  const news = economy.news().filter(({ pundit }) => pundit);
  const seriesByTicker = new Map<string, ShareSeries>();
  for (const ticker of new Set(news.flatMap(({ ticker }) => ticker ?? []))) {
    const series = await seriesOf(ticker);
    if (series) seriesByTicker.set(ticker, series);
  }
  const market = await seriesOf(indexTicker);
  return market ? punditScoresOf({ news, period, timesMs, market, seriesByTicker }) : [];
}

async function workOut(standings: Standings): Promise<Worked> {
  const { game, feed } = standings;
  const [economy, index] = [feed.economy, benchmarkOf(feed, game.currency)];
  if (!economy || !index) throw noEconomy();
  const { sources, players, traderCounts } = await classSources(standings, economy);
  const matrix = await gameMatrixOf(game, feed, index.currency);
  const traders = ({ ticker }: { ticker: string }): number => traderCounts.get(ticker) ?? 0;
  const byEarned = players.toSorted((a, b) => a.earnedRank - b.earnedRank);
  return {
    sources,
    players,
    leaders: new Set([players, byEarned].flatMap((rows) => rows.slice(0, MAX_RANKED_FOR_PLAYERS))),
    companies: (await valuedCompanies(feed, economy, matrix)).sort(
      (a, b) => traders(b) - traders(a) || a.name.localeCompare(b.name, "en"),
    ),
    scores: await scoresOf(feed, economy, matrix, index.id),
  };
}

const hindsightOf = keptForClass((standings) =>
  heavyWork(sharedLineOf(standings.game), () => workOut(standings)),
);

export async function readHindsight(
  caller: Caller,
  id: string,
  section: string | undefined,
  t: Translator,
): Promise<HindsightResource> {
  const game = await getVisibleGame(caller, id);
  if (!game.dataset || !(await openFeed(game)).economy) throw noEconomy();
  if (!seesHindsight(caller, game)) throw new ApiError(403, "game.hindsight.early");
  const filter = await getSectionFilter(caller, game, section);
  const { standings, latest, worked } = await hindsightOf(game, filter);
  const own = latest.byUserId.get(caller.id);
  const { sources, players, leaders, companies, scores } = worked;
  const total = (part: "calls" | "right"): number =>
    scores.reduce((count, score) => count + score[part], 0);
  return {
    gameId: id,
    currency: cashOf(game).currency,
    date: momentText(standings.feed.nowMs),
    playerCount: players.length,
    sources,
    players: mayHost(caller, game)
      ? players
      : players.filter((row) => leaders.has(row) || isOwnRow(row, own)),
    companies,
    pundits: scores.map(({ pundit, ...score }) => ({ name: punditName(pundit, t), ...score })),
    allPundits: scoreOf(total("calls"), total("right")),
    links: linksOf(hrefOf(getHindsightContract, { id }, { section }), {
      game: hrefOf(getGameContract, { id }),
    }),
  };
}
