import type { Book } from "@/lib/domain/ledger/book";
import { entriesOf, OPENING_KEY } from "@/lib/domain/ledger/ledger";
import { isAutomatic, isForced } from "@/lib/domain/orders/order";
import { dayOf, endOfDay, MINUTE_MS } from "@/lib/domain/time/time";
import { settlingNeedOf } from "@/lib/domain/trading/settling-need";
import type { Db } from "@/lib/server/1-runtime/database/database";
import type { ServerEvent } from "@/lib/server/1-runtime/database/events";
import { metrics } from "@/lib/server/1-runtime/monitoring/metrics";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import {
  announceActivity,
  announceTrades,
  announceTradeSoon,
} from "@/lib/server/3-games/announce-activity";
import { quoteNamer } from "@/lib/server/4-prices/market/quote-id";
import { toOrderRecord } from "./order-record";
import { isInPlay, type Portfolio } from "./portfolio";
import { recordOfFill } from "./transaction-record";
import {
  commitWith,
  groupCommit,
  writeChanges,
  type Alongside,
  type Change,
} from "./write-changes";

/** A stepped game is settled by its clock. Splits, dividends and interest fall only at the start of a day. */
function nextDue(portfolio: Portfolio): Date | null {
  const { book, game } = portfolio;
  if (game.clockDate !== null || !isInPlay(portfolio)) return null;
  switch (settlingNeedOf(book)) {
    case "PRICES":
      return new Date(book.settledMs);
    case "DAYS": {
      // A delayed feed that has stopped would otherwise leave it due for ever.
      const recentMs = Math.max(book.settledMs, clock.nowMs() - MINUTE_MS);
      return new Date(endOfDay(dayOf(recentMs)) + 1);
    }
    case "NONE":
      return null;
  }
}

/** Tells its people what they did not just do themselves. */
function eventsOf(
  { id, team, memberIds, book }: Portfolio,
  ownOrderId: string | undefined,
): ServerEvent[] {
  const orders = [...book.unsaved.orders.values()].filter((order) => !isAutomatic(order));
  const ended = orders.filter((order) => order.status !== "OPEN" && order.id !== ownOrderId);
  // With an income every step brings postings, and the step's own event says so.
  const surprised = book.unsaved.postings.some(
    ({ kind, eventKey, correction }) =>
      correction ||
      (eventKey !== OPENING_KEY && (book.life ? kind === "DEPOSIT" : kind !== "TRADE")),
  );
  const forced = orders.some(isForced);
  const isNews = surprised || forced || (team !== null && orders.length > 0);
  return memberIds.flatMap((userId) => {
    const topic = `user:${userId}` as const;
    return [
      ...ended.map((order) => ({ topic, kind: "order", id: order.id }) as const),
      ...(isNews ? [{ topic, kind: "portfolio", id } as const] : []),
    ];
  });
}

export function hasUnsavedChanges({ book }: Portfolio): boolean {
  return book.unsaved.postings.length > 0 || book.unsaved.orders.size > 0;
}

/** `ownOrderId` is the order that the request itself placed or cancelled. */
export async function toChange(portfolio: Portfolio, ownOrderId?: string): Promise<Change> {
  const { version, book } = portfolio;
  const nameOf = await quoteNamer(portfolio.game.id);
  const postings = book.unsaved.postings.map((posting) => ({ id: newId(), posting }));
  const events = eventsOf(portfolio, ownOrderId);
  return {
    portfolioId: portfolio.id,
    version,
    settledAt: new Date(book.settledMs),
    dueAt: nextDue(portfolio),
    ...(book.accruals.length > 0 && { accruals: book.accruals }),
    ...(book.limitUse && { limitUse: book.limitUse }),
    ...(book.life && { life: book.life }),
    orders: [...book.unsaved.orders.values()].map((order) => ({
      ...toOrderRecord(order),
      createdAt: clock.now(),
    })),
    transactions: book.unsaved.fills.map((fill) => recordOfFill(fill, nameOf)),
    postings: postings.map(({ id, posting }) => {
      const { kind, eventKey, ticker, detail, cashAfter, correction, timeMs } = posting;
      return {
        id,
        kind,
        eventKey,
        ticker,
        detail,
        cashAfter,
        revision: correction ? version : 0,
        date: new Date(timeMs),
      };
    }),
    entries: postings.flatMap(({ id, posting }) =>
      entriesOf(posting).map((entry) => ({ ...entry, postingId: id, ticker: posting.ticker })),
    ),
    // Notifying makes commits queue behind one another, so an ordinary trade does without.
    ...(events.length > 0 && { events }),
  };
}

/** Whether the activity feed has a new trade of its player's. */
function hasTraded({ unsaved }: Book): boolean {
  return unsaved.fills.some(({ order }) => !isAutomatic(order));
}

/** False if the portfolio has changed since it was read; nothing is then written. */
export async function tryCommit(
  change: Change,
  { game, memberIds, book }: Portfolio,
  alongside?: Alongside,
): Promise<boolean> {
  // A replay's step locks all its portfolios at once.
  const lockName = game.clockDate === null ? change.portfolioId : game.id;
  const writing = alongside
    ? commitWith(change, lockName, alongside)
    : groupCommit(change, lockName);
  if (!(await writing)) return false;
  if (hasTraded(book)) announceTradeSoon(game, memberIds);
  metrics.trades.inc(change.transactions.length);
  return true;
}

/** A statement's text is made in one go, so a larger one would hold up other requests. */
const POSTINGS_A_STATEMENT = 1_000;

function* inStatements(portfolios: readonly Portfolio[]): Generator<Portfolio[]> {
  let [first, postings] = [0, 0];
  for (const [place, { book }] of portfolios.entries()) {
    postings += book.unsaved.postings.length;
    if (postings < POSTINGS_A_STATEMENT && place < portfolios.length - 1) continue;
    yield portfolios.slice(first, place + 1);
    [first, postings] = [place + 1, 0];
  }
}

/** For portfolios that `tx` has locked or made, and which therefore cannot have changed. */
export async function commitLocked(tx: Db, portfolios: readonly Portfolio[]): Promise<void> {
  for (const group of inStatements(portfolios)) {
    const changes = await Promise.all(group.map((portfolio) => toChange(portfolio)));
    const written = await writeChanges(changes, { waits: true }, tx);
    if (written.size < changes.length) throw new Error("A locked portfolio changed");
    metrics.trades.inc(changes.reduce((sum, { transactions }) => sum + transactions.length, 0));
  }
  const joiner = portfolios.find(({ book }) => book.unsaved.postings[0]?.eventKey === OPENING_KEY);
  const traders = portfolios.filter(({ book }) => hasTraded(book));
  if (joiner) await announceActivity(tx, joiner.game);
  else if (traders[0])
    await announceTrades(
      tx,
      traders[0].game,
      traders.flatMap(({ memberIds }) => memberIds),
    );
}
