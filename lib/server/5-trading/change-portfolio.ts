import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { gameTimeMs } from "@/lib/server/3-games/game-clock";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { catchUp, isFarBehind } from "./catch-up";
import { hasUnsavedChanges, toChange, tryCommit } from "./commit";
import { isInPlay, type Portfolio } from "./portfolio";
import { tradesSince } from "./read-ledger";
import type { Alongside, Change } from "./write-changes";

/** Each lost race means that another change went through, so this many is a flood, not bad luck. */
const MAX_ATTEMPTS = 50;

export interface SettledPortfolio {
  portfolio: Portfolio;
  /** At the moment that the portfolio is settled to. */
  feed: Feed;
}

export async function settleTo(feed: Feed, { id, book }: Portfolio): Promise<void> {
  if (feed.latestReportMs > 0)
    book.recentTrades = await tradesSince(id, book.settledMs - 2 * feed.latestReportMs);
  await catchUp(feed, [book]);
}

/** Brings a portfolio up to date in memory. One that is out of play stays at its last moment. */
export async function settled(portfolio: Portfolio): Promise<SettledPortfolio> {
  const { game, book } = portfolio;
  // Never before `settledMs`: the server that wrote it may have a clock ahead of ours.
  const atMs = portfolio.closedMs ?? Math.max(gameTimeMs(game), book.settledMs);
  const feed = await openFeed(game, atMs);
  if (isInPlay(portfolio)) await settleTo(feed, portfolio);
  return { portfolio, feed };
}

/**
 * Reads, settles, works and writes, and starts again if anything else wrote in between. No lock is
 * held meanwhile, and yet nothing can be spent twice or filled twice, on any number of servers.
 */
export async function changePortfolio<Result>(
  load: () => Promise<Portfolio>,
  work: (
    current: SettledPortfolio,
  ) => Promise<{ change: Change | null; alongside?: Alongside; result: Result }>,
): Promise<Result> {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const current = await settled(await load());
    const { change, alongside, result } = await work(current);
    if (!change || (await tryCommit(change, current.portfolio, alongside))) return result;
  }
  throw new ApiError(429, "portfolio.busy", { headers: { "retry-after": "1" } });
}

/**
 * Reading stores whatever fell due meanwhile, so that every later list agrees with it, and a long
 * catching up, so that it is done once.
 */
export function readSettled(load: () => Promise<Portfolio>): Promise<SettledPortfolio> {
  let wasFarBehind = false;
  return changePortfolio(
    async () => {
      const portfolio = await load();
      wasFarBehind = isInPlay(portfolio) && isFarBehind(portfolio.book, gameTimeMs(portfolio.game));
      return portfolio;
    },
    async (current) => {
      const isWorthStoring = wasFarBehind || hasUnsavedChanges(current.portfolio);
      return { change: isWorthStoring ? await toChange(current.portfolio) : null, result: current };
    },
  );
}
