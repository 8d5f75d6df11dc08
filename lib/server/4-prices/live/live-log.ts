import type { CorporateAction, PriceStep } from "@/lib/domain/prices/prices";
import { DAY_MS } from "@/lib/domain/time/time";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { isAction, type LoggedEvent, type LoggedPrice } from "./live-state";

// Live prices arrive late, and each exchange's by another delay. The log puts them in one order,
// that of arrival, and a portfolio is settled up to a place in it, just as up to a time elsewhere.

const KEPT_MS = 2 * DAY_MS;

/** Writers queue on one row until they commit, so nothing ever appears before `writtenUntil`. */
export async function appendToLog(
  tx: Db,
  ticker: string,
  events: readonly LoggedEvent[],
): Promise<void> {
  const places = events.length + 1;
  const [log] = await tx.$queryRaw<{ writtenUntil: Date }[]>`
    INSERT INTO "LiveLog" AS log VALUES (1, ${new Date(clock.nowMs() + places)})
    ON CONFLICT (id) DO UPDATE SET "writtenUntil" =
      greatest(log."writtenUntil" + ${places}::int * interval '1 millisecond', excluded."writtenUntil")
    RETURNING "writtenUntil"`;
  if (!log) throw new Error("The live log has no row");
  const firstMs = log.writtenUntil.getTime() - events.length;
  await tx.liveEvent.createMany({
    data: events.map((event, place) => ({
      knownAt: new Date(firstMs + place),
      ticker,
      isAction: isAction(event),
      event: event as object as Prisma.InputJsonObject,
    })),
  });
}

async function readLog<Event>(
  where: Prisma.LiveEventWhereInput,
): Promise<(Event & { ticker: string; knownMs: number })[]> {
  const rows = await db().liveEvent.findMany({ where, orderBy: { knownAt: "asc" } });
  return rows.map(({ event, ticker, knownAt }) => ({
    ...(event as Event),
    ticker,
    knownMs: knownAt.getTime(),
  }));
}

function within(afterMs: number, untilMs: number): Prisma.DateTimeFilter {
  return { gt: new Date(Math.max(afterMs, 0)), lte: new Date(untilMs) };
}

export function loggedActions(
  tickers: readonly string[],
  afterMs: number,
  untilMs: number,
): Promise<CorporateAction[]> {
  return readLog<CorporateAction>({
    ticker: { in: [...tickers] },
    isAction: true,
    knownAt: within(afterMs, untilMs),
  });
}

export async function loggedSteps(
  tickers: readonly string[],
  afterMs: number,
  untilMs: number,
): Promise<PriceStep[]> {
  const logged = await readLog<LoggedPrice>({
    ticker: { in: [...tickers] },
    isAction: false,
    knownAt: within(afterMs, untilMs),
  });
  return logged.map(({ ticker, prices, ...step }) => ({
    ...step,
    prices: new Map([[ticker, { bid: prices, ask: prices }]]),
  }));
}

export async function lastLoggedPrice(
  ticker: string,
  untilMs: number,
): Promise<LoggedPrice | undefined> {
  const row = await db().liveEvent.findFirst({
    where: { ticker, isAction: false, knownAt: { lte: new Date(untilMs) } },
    orderBy: { knownAt: "desc" },
  });
  return row?.event as LoggedPrice | undefined;
}

/** Splits and dividends stay for good, as do prices that an order or a short has yet to meet. */
export async function forgetOldLivePrices(): Promise<void> {
  await db().$executeRaw`
    DELETE FROM "LiveEvent" WHERE NOT "isAction" AND "knownAt" < least(${new Date(clock.nowMs() - KEPT_MS)}, (
      SELECT min(p."settledAt") FROM "Portfolio" p JOIN "Game" g ON g.id = p."gameId"
      WHERE g.feed = 'LIVE' AND p."dueAt" <= now()))`;
}
