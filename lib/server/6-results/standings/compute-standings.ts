import { equityOf } from "@/lib/domain/ledger/valuation";
import type { Currency } from "@/lib/domain/money/currency";
import { percentText, type DecimalText } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import type { MarketView } from "@/lib/domain/prices/market-view";
import type { Quote, RateLookup } from "@/lib/domain/prices/prices";
import { Pacer } from "@/lib/server/1-runtime/concurrency/pacer";
import type { Game } from "@/lib/server/3-games/game";
import { gameTimeMs } from "@/lib/server/3-games/game-clock";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { tickersIn } from "@/lib/server/5-trading/read-ledger";
import { viewMarket } from "@/lib/server/5-trading/view-market";
import { ranked, type Figures } from "./ranking";
import { hasSharpeRatios, readPlayers, type Player } from "./read-players";
import { settleInMemory } from "./settle-in-memory";
import { sharpeRatiosOf } from "./sharpe-ratios";

export interface Standing extends Figures {
  rank: number;
  userId: string;
  portfolioId: string;
  fullName: string | null;
  pictureId: string | null;
  currency: Currency;
  equity: DecimalText;
  stale: boolean;
}

export interface Standings {
  /** Both as they stood when the figures were worked out. */
  game: Game;
  feed: Feed;
  fingerprint: string | undefined;
  /** Best first. */
  rows: readonly Standing[];
  byUserId: ReadonlyMap<string, Standing>;
}

/** Every position asks for one of a few rates, which not every feed keeps. */
function remembering(rates: RateLookup): RateLookup {
  const found = new Map<string, ReturnType<RateLookup>>();
  return (from, to, atMs) => {
    const key = `${from} ${to} ${String(atMs)}`;
    const rate = found.get(key) ?? rates(from, to, atMs);
    found.set(key, rate);
    return rate;
  };
}

async function viewMarketOfAll(
  feed: Feed,
  players: readonly Player[],
): Promise<{ market: MarketView; quotes: Map<string, Quote> }> {
  const everHeld = players.flatMap(({ portfolio: { book }, postings }) => [
    ...book.positions.keys(),
    ...tickersIn([...postings, ...book.unsaved.postings]),
  ]);
  const tickers = [...new Set(everHeld)];
  const currencies = [...new Set(players.map(({ portfolio }) => portfolio.book.currency))];
  const quotes = await feed.quotes(tickers);
  const market = await viewMarket(feed, tickers, currencies, quotes.values());
  return { market: { ...market, rates: remembering(market.rates) }, quotes };
}

export async function computeStandings(gameId: string): Promise<Standings> {
  const { game, players, fingerprint } = await readPlayers(gameId);
  const portfolios = players.map(({ portfolio }) => portfolio);
  // Never before a `settledMs`: the server that wrote it may have a clock ahead of ours.
  const atMs = portfolios.reduce((ms, { book }) => Math.max(ms, book.settledMs), gameTimeMs(game));
  const feed = await openFeed(game, atMs);
  if (!game.ended) await settleInMemory(feed, gameId, portfolios);
  const { market, quotes } = await viewMarketOfAll(feed, players);
  const sharpeRatios = hasSharpeRatios(game, players.length)
    ? await sharpeRatiosOf(players, feed, market)
    : null;

  const pacer = new Pacer();
  const unranked: Omit<Standing, "rank">[] = [];
  for (const { portfolio, fullName, pictureId } of players) {
    const { id, userId, book, returnBase } = portfolio;
    const equity = equityOf(book, market, feed.nowMs);
    unranked.push({
      userId,
      portfolioId: id,
      fullName,
      pictureId,
      currency: book.currency,
      equity: cashText(equity, book.currency),
      returnPercent: percentText(equity.minus(returnBase), returnBase),
      sharpeRatio: sharpeRatios?.get(id) ?? null,
      stale: [...book.positions.keys()].some((ticker) => quotes.get(ticker)?.stale ?? true),
    });
    if (pacer.isDue) await pacer.rest();
  }
  const rows = ranked(unranked, game.rankBy);
  return { game, feed, fingerprint, rows, byUserId: new Map(rows.map((row) => [row.userId, row])) };
}
