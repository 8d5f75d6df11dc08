import type { ResultTeam } from "@/lib/contract/result-team";
import { equityOf } from "@/lib/domain/ledger/valuation";
import type { Currency } from "@/lib/domain/money/currency";
import type { DecimalText } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import type { MarketView } from "@/lib/domain/prices/market-view";
import type { Quote } from "@/lib/domain/prices/prices";
import { isBust } from "@/lib/domain/trading/margin";
import { Pacer } from "@/lib/server/1-runtime/concurrency/pacer";
import type { Game } from "@/lib/server/3-games/game";
import { gameTimeMs } from "@/lib/server/3-games/game-clock";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { isFarBehind } from "@/lib/server/5-trading/catch-up";
import { catchUpBriefly, isCatchingUp } from "@/lib/server/5-trading/catch-up-game";
import { historiesOf, type History } from "@/lib/server/5-trading/kept-history";
import { returnPercentOf, type Portfolio } from "@/lib/server/5-trading/portfolio";
import { isValueStale, viewMarket } from "@/lib/server/5-trading/view-market";
import { figuresAt, previousCloseOf, previousRanksOf, wealthsBefore } from "./previous-ranks";
import { ranked, type Figures } from "./ranking";
import { hasRiskFigures, readPlayers, SMALL_GAME_PLAYERS } from "./read-players";
import { settleInMemory } from "./settle-in-memory";
import { sharedLifeOf, type SharedLife } from "./shared-life";
import { trackedFiguresOf } from "./tracked-figures";

export interface Standing extends Figures {
  rank: number;
  previousRank: number | null;
  bust: boolean;
  userId: string;
  portfolioId: string;
  resetCount: number;
  fullName: string | null;
  namesake: boolean;
  pictureId: string | null;
  team: ResultTeam;
  currency: Currency;
  equity: DecimalText;
  stale: boolean;
  traded: boolean;
}

export interface Standings {
  /** Both as they stood when the figures were worked out. */
  game: Game;
  feed: Feed;
  fingerprint: string | undefined;
  /** Some waiting orders have not yet met the prices of a time in which no server ran. */
  catchingUp: boolean;
  /** Best first. */
  rows: readonly Standing[];
  /** Each member of a team leads to its row. */
  byUserId: ReadonlyMap<string, Standing>;
  /** Null in a game without an income. */
  life: SharedLife | null;
}

async function viewMarketOfAll(
  feed: Feed,
  portfolios: readonly Portfolio[],
  histories: ReadonlyMap<string, History>,
): Promise<{ market: MarketView; quotes: Map<string, Quote> }> {
  const everHeld = portfolios.flatMap(
    ({ id, book }) => histories.get(id)?.tickers ?? [...book.positions.keys()],
  );
  const tickers = [...new Set(everHeld)];
  const currencies = [...new Set(portfolios.map(({ book }) => book.currency))];
  const quotes = await feed.quotes(tickers);
  return { market: await viewMarket(feed, tickers, currencies, quotes.values()), quotes };
}

async function readCaughtUpPlayers(gameId: string): ReturnType<typeof readPlayers> {
  const read = await readPlayers(gameId);
  const { game, players } = read;
  const nowMs = gameTimeMs(game);
  if (!players.some(({ portfolio }) => isFarBehind(portfolio.book, nowMs))) return read;
  await catchUpBriefly(gameId);
  return readPlayers(gameId);
}

/** By portfolio id, at the close before. `tracked` has them where risk is worked out. */
async function figuresBefore(
  game: Game,
  feed: Feed,
  portfolios: readonly Portfolio[],
  tracked: Map<string, Figures | null> | null,
): Promise<Map<string, Figures | null> | null> {
  const byWealth = game.rankBy === "WEALTH";
  if (game.income && !tracked)
    return byWealth && feed.period === "MONTH" ? wealthsBefore(portfolios) : null;
  // Past prices cost too much for a very large game, or where each is a request to a provider.
  const looksBack =
    tracked !== null || (portfolios.length <= SMALL_GAME_PLAYERS && !feed.maxHistories);
  const closeMs = looksBack ? await previousCloseOf(game, feed) : undefined;
  if (closeMs === undefined) return null;
  return tracked && !byWealth ? tracked : figuresAt(closeMs, feed, portfolios);
}

export function rowsByUserId(rows: readonly Standing[]): Map<string, Standing> {
  const byUserId = new Map<string, Standing>();
  for (const row of rows)
    for (const { userId } of row.team?.members ?? [row]) byUserId.set(userId, row);
  return byUserId;
}

export async function computeStandings(gameId: string): Promise<Standings> {
  const { game, players, fingerprint } = await readCaughtUpPlayers(gameId);
  const catchingUp = isCatchingUp(gameId);
  const portfolios = players.map(({ portfolio }) => portfolio);
  // Never before a `settledMs`: the server that wrote it may have a clock ahead of ours.
  const atMs = portfolios.reduce((ms, { book }) => Math.max(ms, book.settledMs), gameTimeMs(game));
  const feed = await openFeed(game, atMs);
  if (!game.ended) await settleInMemory(feed, gameId, portfolios, { isCatchingUp: catchingUp });
  const isTracked = hasRiskFigures(game, players.length);
  const histories = await historiesOf(isTracked ? portfolios : []);
  const { market, quotes } = await viewMarketOfAll(feed, portfolios, histories);

  const pacer = new Pacer();
  const unranked: Omit<Standing, "rank" | "previousRank">[] = [];
  const tracksBefore = new Map<string, Figures | null>();
  for (const { portfolio, fullName, namesake, pictureId, team, traded } of players) {
    const { id, userId, book } = portfolio;
    const equity = equityOf(book, market, feed.nowMs);
    const history = histories.get(id);
    const tracked = history && (await trackedFiguresOf({ portfolio, feed, history, market }));
    if (tracked) tracksBefore.set(id, tracked.before);
    unranked.push({
      userId,
      portfolioId: id,
      resetCount: portfolio.resetCount,
      fullName,
      namesake,
      pictureId,
      team,
      currency: book.currency,
      equity: cashText(equity, book.currency),
      returnPercent: returnPercentOf(portfolio, equity),
      sharpeRatio: tracked?.now.sharpeRatio ?? null,
      riskAdjustedPercent: tracked?.now.riskAdjustedPercent ?? null,
      bust: isBust(book),
      stale: [...book.positions.keys()].some((ticker) =>
        isValueStale({ market, quotes }, ticker, book.currency, feed.nowMs),
      ),
      traded: traded || book.unsaved.fills.length > 0 || Boolean(book.life?.firstPlan),
    });
    if (pacer.isDue) await pacer.rest();
  }
  const before = await figuresBefore(game, feed, portfolios, isTracked ? tracksBefore : null);
  const previousRanks = before ? previousRanksOf(unranked, before, game) : undefined;
  const rows = ranked(unranked, game.rankBy).map((row) => ({
    ...row,
    previousRank: previousRanks?.get(row.portfolioId) ?? null,
  }));
  return {
    game,
    feed,
    fingerprint,
    catchingUp,
    rows,
    byUserId: rowsByUserId(rows),
    life: await sharedLifeOf(game, feed),
  };
}
