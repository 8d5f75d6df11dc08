import { tickersOf } from "@/lib/domain/ledger/book";
import { dayOf } from "@/lib/domain/time/time";
import { settlingNeedOf } from "@/lib/domain/trading/settling-need";
import { Pacer } from "@/lib/server/1-runtime/concurrency/pacer";
import { run } from "@/lib/server/1-runtime/database/database";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { catchUp, isFarBehind } from "@/lib/server/5-trading/catch-up";
import { settleTo } from "@/lib/server/5-trading/change-portfolio";
import type { Portfolio } from "@/lib/server/5-trading/portfolio";

const LATELY_TRADED = {
  name: "standings-lately-traded",
  text: `SELECT p.id, array_agg(DISTINCT t.ticker) AS tickers
         FROM "Portfolio" p JOIN "Transaction" t ON t."portfolioId" = p.id
         WHERE p."gameId" = $1 AND t.date >= p."settledAt" - $2::float8 * interval '1 millisecond'
         GROUP BY p.id`,
};

/** By portfolio. On a delayed feed, a dividend may yet be reported for shares that are sold. */
async function latelyTraded(feed: Feed, gameId: string): Promise<Map<string, string[]>> {
  if (feed.latestReportMs === 0) return new Map();
  const values = [gameId, 2 * feed.latestReportMs];
  const rows = await run<{ id: string; tickers: string[] }>(LATELY_TRADED, values);
  return new Map(rows.map(({ id, tickers }) => [id, tickers]));
}

function mayHaveChanged({ book }: Portfolio, metAnAction: boolean, untilMs: number): boolean {
  switch (settlingNeedOf(book)) {
    case "PRICES":
      return true;
    case "DAYS":
      return (
        metAnAction || (book.rules.interest !== null && dayOf(book.settledMs) < dayOf(untilMs))
      );
    case "NONE":
      return metAnAction;
  }
}

/**
 * Applies what the background job has not yet stored. One reading of splits and dividends tells
 * which few portfolios can have changed, and the rest are left as they are. While the game catches
 * up, those far behind get only their splits and dividends.
 */
export async function settleInMemory(
  feed: Feed,
  gameId: string,
  portfolios: readonly Portfolio[],
  { isCatchingUp }: { isCatchingUp: boolean },
): Promise<void> {
  const traded = await latelyTraded(feed, gameId);
  const behind = portfolios
    .filter(({ book }) => book.settledMs < feed.knownUntilMs)
    .map((portfolio) => ({
      portfolio,
      tickers: [...tickersOf(portfolio.book), ...(traded.get(portfolio.id) ?? [])],
    }))
    .filter(
      ({ portfolio, tickers }) => tickers.length > 0 || settlingNeedOf(portfolio.book) !== "NONE",
    );
  if (behind.length === 0) return;

  const actions = await feed.corporateActions(
    [...new Set(behind.flatMap(({ tickers }) => tickers))],
    behind.reduce((ms, { portfolio }) => Math.min(ms, portfolio.book.settledMs), Infinity),
  );
  const lastActionMs = new Map(actions.map(({ ticker, timeMs }) => [ticker, timeMs]));
  const pacer = new Pacer();
  for (const { portfolio, tickers } of behind) {
    // On a delayed feed an action's own time does not say when it became known.
    const afterMs = feed.latestReportMs > 0 ? -Infinity : portfolio.book.settledMs;
    const metAnAction = tickers.some((ticker) => (lastActionMs.get(ticker) ?? -Infinity) > afterMs);
    if (isCatchingUp && isFarBehind(portfolio.book, feed.knownUntilMs))
      await catchUp(feed, [portfolio.book], { actionsOnly: true });
    else if (mayHaveChanged(portfolio, metAnAction, feed.knownUntilMs))
      await settleTo(feed, portfolio);
    if (pacer.isDue) await pacer.rest();
  }
}
