import { deposit, emptyBook, tickersOf, type Book } from "@/lib/domain/ledger/book";
import { OPENING_KEY } from "@/lib/domain/ledger/ledger";
import { equityOf } from "@/lib/domain/ledger/valuation";
import { newLife } from "@/lib/domain/life/life";
import { monthsSince } from "@/lib/domain/life/months";
import type { Plan } from "@/lib/domain/life/plan";
import { Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import { setPlan } from "@/lib/domain/trading/set-plan";
import { restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import { cashOf, rulesOf, type Game } from "@/lib/server/3-games/game";
import { gameStartMs } from "@/lib/server/3-games/game-clock";
import { dayVolumes } from "@/lib/server/4-prices/feed/day-volumes";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { catchUp } from "@/lib/server/5-trading/catch-up";
import { closeBooks } from "@/lib/server/5-trading/close-books";
import { viewMarketNow } from "@/lib/server/5-trading/view-market";
import { keptWalks } from "../performance/kept-walk";
import { DAILY } from "../performance/price-record";

/** About 50 bytes each. A book counts as 100. */
const MAX_KEPT_MONTHS = 600_000;
const BOOK_SIZE = 100;

/** The first day, which is month 0, or just after a payday. The feed knows nothing later. */
export interface Occasion {
  month: number;
  feed: Feed;
  book: Readonly<Book>;
}

export interface Decision {
  /** It may name only what has a price on that day. */
  plan: Plan;
  rebalanceNow: boolean;
}

/** What a host gave to a player or took, for a saver who is to be compared with that player. */
export interface HostCash {
  timeMs: number;
  cash: Decimal;
  /** If a decision falls on the same moment. */
  beforeDecision: boolean;
}

export interface Strategy {
  /** Within one game, equal keys must mean equal decisions. */
  key: string;
  /** It is part of what the key must name. */
  hostCash?: readonly HostCash[];
  /** The months between are lived in one go. */
  decidesIn: (month: number) => boolean;
  /** Null leaves the plan as it is. */
  decide: (occasion: Occasion) => Decision | null | Promise<Decision | null>;
}

interface Saver {
  /** Without its postings. */
  book: Book;
  /** By month, from 0: as `Life.wealth` was after each payday. */
  wealths: readonly DecimalText[];
}

export interface SaverResult extends Saver {
  /** At the feed's time, as a player's would be shown. */
  equity: Decimal;
}

export interface SaverRequest {
  /** It has an income. */
  game: Game;
  feed: Feed;
  /** As in `Walk`. */
  askedBy: string | null;
}

const walkSaver = keptWalks<Saver>({
  maxSize: MAX_KEPT_MONTHS,
  sizeOf: ({ wealths }) => BOOK_SIZE + wealths.length,
});

function newSaver(game: Game): Saver {
  const { currency, startingCash } = cashOf(game);
  const [cash, startMs] = [new Decimal(startingCash), gameStartMs(game)];
  const book = emptyBook(currency, rulesOf(game), startMs);
  deposit(book, cash, OPENING_KEY, startMs);
  book.life = newLife(cash);
  return { book, wealths: [book.life.wealth] };
}

/** As a player's would be after being stored and read again. */
function copyOf(book: Book): Book {
  const { openOrders, unsaved } = emptyBook(book.currency, book.rules, book.settledMs);
  return { ...book, positions: new Map(book.positions), openOrders, unsaved };
}

async function applyDecision(feed: Feed, book: Book, decision: Decision): Promise<void> {
  const named = decision.plan.targets.map(({ ticker }) => ticker);
  const tickers = [...new Set([...tickersOf(book), ...named])];
  const { market, quotes } = await viewMarketNow(feed, tickers, book.currency);
  const volumeAt = await dayVolumes(feed, book.rules.limits?.maxVolumePercent ? named : []);
  setPlan(book, { ...market, volumeAt }, { ...decision, quotes, nowMs: feed.nowMs });
}

async function liveOn(
  { game, feed: latest }: SaverRequest,
  strategy: Strategy,
  saver: Saver,
  timesMs: readonly number[],
): Promise<Saver> {
  const [book, startMs] = [copyOf(saver.book), gameStartMs(game)];
  let paidMonth = book.life?.month ?? 0;
  for (const timeMs of timesMs) {
    const month = monthsSince(startMs, timeMs);
    const decides = (timeMs === startMs || month > paidMonth) && strategy.decidesIn(month);
    paidMonth = month;
    const cashNow = strategy.hostCash?.filter((given) => given.timeMs === timeMs) ?? [];
    if (!decides && cashNow.length === 0 && timeMs !== timesMs.at(-1)) continue;
    const feed = timeMs === latest.nowMs ? latest : await openFeed(game, timeMs);
    await catchUp(feed, [book]);
    const receive = (isBefore: boolean): void => {
      for (const { cash, beforeDecision } of cashNow)
        if (beforeDecision === isBefore) deposit(book, cash, "adjustment", timeMs);
    };
    receive(true);
    const decision = decides && (await strategy.decide({ month, feed, book }));
    if (decision) await applyDecision(feed, book, decision);
    receive(false);
    await restIfDue();
  }
  const paid = book.unsaved.postings.flatMap(({ detail }) => detail.wealth ?? []);
  return { book: copyOf(book), wealths: saver.wealths.concat(paid) };
}

/**
 * Lives somebody who is no player from the game's first day to the feed's, with a player's cash,
 * pay, bills, fees and limits. Nothing is stored, and a further month costs the same in any year.
 */
export async function liveSaver(request: SaverRequest, strategy: Strategy): Promise<SaverResult> {
  const { game, feed, askedBy } = request;
  const saver = await walkSaver(
    { feed, startMs: gameStartMs(game), resolution: DAILY },
    {
      key: [game.id, game.dataset?.revision, strategy.key].join(" "),
      width: 1,
      unfinishedFromMs: Infinity,
      askedBy,
      start: () => newSaver(game),
      advance: (soFar, timesMs) => liveOn(request, strategy, soFar, timesMs),
    },
  );
  const book = copyOf(saver.book);
  if (game.ended) await closeBooks(feed, [book], "GAME_ENDED");
  const { market } = await viewMarketNow(feed, [...book.positions.keys()], book.currency);
  return { book, wealths: saver.wealths, equity: equityOf(book, market, feed.nowMs) };
}
