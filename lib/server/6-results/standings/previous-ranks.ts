import { LRUCache } from "lru-cache";
import { emptyBook, post, type Book } from "@/lib/domain/ledger/book";
import type { Posting } from "@/lib/domain/ledger/ledger";
import { causeOf } from "@/lib/domain/ledger/posting-kind";
import { equityOf } from "@/lib/domain/ledger/valuation";
import { percentText } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import type { Quote } from "@/lib/domain/prices/prices";
import { DAY_MS } from "@/lib/domain/time/time";
import { Pacer } from "@/lib/server/1-runtime/concurrency/pacer";
import type { Game } from "@/lib/server/3-games/game";
import { gameStartMs } from "@/lib/server/3-games/game-clock";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { countUntil } from "@/lib/server/4-prices/replay/day-search";
import { historiesOf } from "@/lib/server/5-trading/kept-history";
import type { Portfolio } from "@/lib/server/5-trading/portfolio";
import { viewMarket } from "@/lib/server/5-trading/view-market";
import { trackRecordOf } from "../performance/track-record";
import { ranked, byReturnAlone, type Figures } from "./ranking";
import { trackedFiguresOf } from "./tracked-figures";

/** Longer than any gap between monthly bars. */
const LOOK_BACK_MS = 70 * DAY_MS;

/** The last close before the feed's time. A replay's first does not count: all are level there. */
export async function previousCloseOf(game: Game, feed: Feed): Promise<number | undefined> {
  const closes = await feed.dayCloses(Math.max(gameStartMs(game), feed.nowMs - LOOK_BACK_MS));
  return closes.findLast((timeMs) => timeMs < feed.nowMs);
}

/** Going back from today costs the same in any year, where going on from the opening would not. */
function bookWithout({ currency, rules, cash, positions }: Book, since: readonly Posting[]): Book {
  const book = { ...emptyBook(currency, rules, 0), cash, positions: new Map(positions) };
  for (const posting of since.toReversed()) {
    const { cash: paid, quantity, cost } = posting;
    post(book, { ...posting, cash: paid.neg(), quantity: quantity.neg(), cost: cost.neg() });
  }
  return book;
}

const known = new LRUCache<string, { state: string; figures: Figures | null }>({ max: 20_000 });

/** By portfolio id: the return and equity at the previous close, for a game that follows no daily values. */
export async function figuresAt(
  closeMs: number,
  feed: Feed,
  portfolios: readonly Portfolio[],
): Promise<Map<string, Figures | null>> {
  const stateOf = ({ version, game }: Portfolio): string =>
    [version, closeMs, game.dataset?.revision].join(" ");
  const returns = new Map<string, Figures | null>();
  const unknown = portfolios.filter((portfolio) => {
    const kept = known.get(portfolio.id);
    if (kept?.state === stateOf(portfolio)) returns.set(portfolio.id, kept.figures);
    return !returns.has(portfolio.id) && portfolio.openedMs <= closeMs;
  });
  const histories = await historiesOf(unknown);
  const quotes = new Map<string, Quote | null>();

  async function figuresOf(portfolio: Portfolio): Promise<Figures | null> {
    const postings = histories.get(portfolio.id)?.postings ?? [];
    const since = postings.slice(countUntil(postings, closeMs));
    // The base of the return was another then, which only the whole track knows.
    const isRebased = since.some((posting) => causeOf(posting) === "TRANSFER");
    if (isRebased && portfolio.game.rankBy !== "WEALTH")
      return (await trackedFiguresOf(await trackRecordOf({ portfolio, feed }))).before;
    const book = bookWithout(portfolio.book, since);
    const tickers = [...book.positions.keys()];
    for (const ticker of tickers)
      if (!quotes.has(ticker)) quotes.set(ticker, await feed.quoteAt(ticker, closeMs));
    const held = tickers.map((ticker) => quotes.get(ticker) ?? null);
    if (held.includes(null)) return null;
    const equity = equityOf(book, await viewMarket(feed, tickers, [book.currency], held), closeMs);
    return {
      ...byReturnAlone(percentText(equity.minus(portfolio.returnBase), portfolio.returnBase)),
      equity: cashText(equity, book.currency),
    };
  }

  const pacer = new Pacer();
  for (const portfolio of unknown) {
    const figures = await figuresOf(portfolio);
    known.set(portfolio.id, { state: stateOf(portfolio), figures });
    returns.set(portfolio.id, figures);
    if (pacer.isDue) await pacer.rest();
  }
  return returns;
}

/** By portfolio id. A book with an income remembers its wealth on the payday before, but no return. */
export function wealthsBefore(portfolios: readonly Portfolio[]): Map<string, Figures | null> {
  return new Map(
    portfolios.map(({ id, book: { life } }) => [
      id,
      life && { ...byReturnAlone("0"), equity: life.wealthBefore },
    ]),
  );
}

/** By portfolio id. Empty if all were level, since nobody has then risen or fallen from anywhere. */
export function previousRanksOf(
  rows: readonly { userId: string; portfolioId: string; bust: boolean }[],
  before: ReadonlyMap<string, Figures | null>,
  { rankBy }: Game,
): Map<string, number> {
  const then = rows.flatMap(({ userId, portfolioId, bust }) => {
    const figures = before.get(portfolioId);
    if (!figures) return [];
    return { ...figures, userId, portfolioId, bust: bust && Number(figures.returnPercent) <= -100 };
  });
  const ranks = ranked(then, rankBy);
  return new Map(ranks.at(-1)?.rank === 1 ? [] : ranks.map((row) => [row.portfolioId, row.rank]));
}
