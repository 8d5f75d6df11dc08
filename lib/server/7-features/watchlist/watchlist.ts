import { hrefOf } from "@/lib/contract/route-contract";
import {
  getWatchedContract,
  MAX_WATCHED,
  SPARKLINE_DAYS,
  type NewWatched,
  type WatchedResource,
  type WatchlistQuery,
} from "@/lib/contract/watchlist";
import { groupOf } from "@/lib/domain/prices/instrument";
import { restateBars } from "@/lib/domain/prices/restate";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { rowsLoader } from "@/lib/server/1-runtime/database/batch-loader";
import { db, inTransaction } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { findVisibleGame } from "@/lib/server/3-games/game-access";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { lookUpInstrument } from "@/lib/server/4-prices/feed/find-instrument";
import { splitsSince } from "@/lib/server/4-prices/market/history";
import {
  RESOURCE_OF,
  hrefOfInstrument,
  withPrice,
  withPrices,
  type PricedInstrument,
} from "@/lib/server/4-prices/market/instrument-resource";
import {
  openFeed,
  openMarket,
  openMarkets,
  type GameMarket,
} from "@/lib/server/4-prices/market/open-feed";
import { lockListsOf } from "./lock-lists";

async function readCloses(feed: Feed, ticker: string): Promise<string[]> {
  const bars = await feed.bars(ticker, { interval: "DAY", limit: SPARKLINE_DAYS });
  const splits = bars[0] ? await splitsSince(feed, [ticker], bars[0].startMs) : [];
  return restateBars(bars, splits).map(({ close }) => close);
}

/** The streams of a game share one feed, and a class watches the same few stocks. */
const knownCloses = new WeakMap<Feed, Map<string, Promise<string[]>>>();

function recentCloses(feed: Feed, ticker: string): Promise<string[]> {
  const known = knownCloses.get(feed) ?? new Map<string, Promise<string[]>>();
  const closes = known.get(ticker) ?? readCloses(feed, ticker);
  knownCloses.set(feed, known.set(ticker, closes));
  return closes;
}

async function toWatchedResource(
  market: GameMarket,
  id: string,
  priced: PricedInstrument,
): Promise<WatchedResource> {
  const { gameId, feed } = market;
  const { instrument } = priced;
  return {
    id,
    gameId,
    ticker: instrument.id,
    instrument: await RESOURCE_OF[groupOf(instrument)](market, priced),
    closes: await recentCloses(feed, instrument.id),
    links: linksOf(hrefOf(getWatchedContract, { id }), {
      instrument: hrefOfInstrument(gameId, instrument),
    }),
  };
}

interface WatchedRow {
  key: string;
  id: string;
  ticker: string;
}

/** Each key is a game's id and a user's, with a space between. */
const WATCHED = {
  name: "watched-by-players",
  text: `SELECT key, w.id, w.ticker FROM unnest($1::text[]) key JOIN "WatchedInstrument" w
           ON w."gameId" = split_part(key, ' ', 1) AND w."userId" = split_part(key, ' ', 2)
         ORDER BY w."createdAt", w.id`,
};

const findRows = rowsLoader<WatchedRow>(WATCHED);

/** Oldest first. */
export function watchedRows(caller: Caller, gameId: string): Promise<readonly WatchedRow[]> {
  return findRows(`${gameId} ${caller.id}`);
}

export async function listWatched(
  caller: Caller,
  query: WatchlistQuery,
): Promise<Slice<WatchedResource>> {
  const market = await openMarket(caller, query.game);
  return describeWatched(market, await watchedRows(caller, market.gameId), query);
}

export async function describeWatched(
  market: GameMarket,
  all: readonly WatchedRow[],
  query: WatchlistQuery,
): Promise<Slice<WatchedResource>> {
  const { field, direction } = query.sort;
  const rows = all.filter(({ ticker }) => ticker === (query.ticker ?? ticker));
  if (field === "ticker") rows.sort((a, b) => (a.ticker < b.ticker ? -1 : 1));
  if (direction === "desc") rows.reverse();
  const instruments = rows.flatMap((row) => market.feed.instruments.get(row.ticker) ?? []);
  const prices = await withPrices(market.feed, instruments);
  const { items, total } = sliceOf(
    rows.flatMap((row) => {
      const priced = prices.find(({ instrument }) => instrument.id === row.ticker);
      return priced ? [{ id: row.id, priced }] : [];
    }),
    query,
  );
  const described = items.map(({ id, priced }) => toWatchedResource(market, id, priced));
  return { items: await Promise.all(described), total };
}

/** Newest first. */
export async function findWatched(
  caller: Caller,
  wanted: Prisma.WatchedInstrumentWhereInput,
  take: number,
): Promise<WatchedResource[]> {
  const rows = await db().watchedInstrument.findMany({
    where: { AND: wanted, userId: caller.id },
    take,
    orderBy: { id: "desc" },
  });
  const markets = await openMarkets(caller, [...new Set(rows.map(({ gameId }) => gameId))]);
  const found = [];
  for (const { id, gameId, ticker } of rows) {
    const market = markets.get(gameId);
    const instrument = market?.feed.instruments.get(ticker);
    if (!market || !instrument) continue;
    for (const priced of await withPrices(market.feed, [instrument]))
      found.push(await toWatchedResource(market, id, priced));
  }
  return found;
}

export async function watch(caller: Caller, sent: NewWatched): Promise<WatchedResource> {
  const market = await openMarket(caller, sent.gameId);
  const priced = await withPrice(market.feed, await lookUpInstrument(market.feed, sent.ticker));
  const list = { userId: caller.id, gameId: sent.gameId };
  const ticker = priced.instrument.id;
  const { id } = await inTransaction(async (tx) => {
    await lockListsOf(tx, caller.id);
    const watched = await tx.watchedInstrument.findMany({ where: list });
    if (watched.some((row) => row.ticker === ticker)) throw new ApiError(409, "watchlist.twice");
    if (watched.length >= MAX_WATCHED)
      throw new ApiError(409, "watchlist.too.many", { values: { max: MAX_WATCHED } });
    return tx.watchedInstrument.create({ data: { id: newId(), ...list, ticker } });
  });
  return toWatchedResource(market, id, priced);
}

async function getOwnItem(caller: Caller, id: string): Promise<{ ticker: string; game: Game }> {
  const row = await db().watchedInstrument.findUnique({ where: { id, userId: caller.id } });
  const game = row && (await findVisibleGame(caller, row.gameId));
  if (!game) throw new ApiError(404, "watchlist.not.found");
  return { ticker: row.ticker, game };
}

export async function getWatched(caller: Caller, id: string): Promise<WatchedResource> {
  const { ticker, game } = await getOwnItem(caller, id);
  const feed = await openFeed(game);
  const priced = await withPrice(feed, await lookUpInstrument(feed, ticker));
  return toWatchedResource({ gameId: game.id, game, feed }, id, priced);
}

export async function unwatch(caller: Caller, id: string): Promise<void> {
  await getOwnItem(caller, id);
  await db().watchedInstrument.deleteMany({ where: { id } });
}
