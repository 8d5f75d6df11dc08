import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";
import { db, inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import type { LiveTicker as Row, Prisma } from "@/lib/server/1-runtime/generated/client";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { settings } from "@/lib/server/1-runtime/process/settings";
import { CATALOGUE } from "../catalogue/catalogue";
import { ProviderError, rateTickerOf } from "../feed/provider";
import { askProvider } from "../provider/ask-provider";
import { convertDividends } from "../provider/convert-dividends";
import { digestSeries } from "./digest-series";
import { historyOf } from "./live-history";
import { appendToLog } from "./live-log";
import { isAction, type LiveState, type LoggedEvent } from "./live-state";
import { dropLiveSnapshot } from "./live-tickers";
import { LEASE_MS, type Poll } from "./poll";
import { screenPoll } from "./screen-poll";
import { pollDelayMs } from "./trading-hours";

/** Providers keep a week of one-minute bars. */
const LONGEST_MINUTE_GAP_MS = 6 * DAY_MS;
/** Reaches back to the day's opening, where its split or dividend is dated. */
const MINUTE_LOOKBACK_MS = 10 * HOUR_MS;
const DAY_LOOKBACK_MS = 14 * DAY_MS;
/** Ten trading days. */
const DELISTED_MS = 14 * DAY_MS;
const MAX_TICKERS = 5_000;
/** Portfolios cannot be valued without these, so they are kept beyond that limit. */
const RATE_TICKERS = new Set(
  Intl.supportedValuesOf("currency").map((code) => rateTickerOf(code).ticker),
);

/** Whoever moves `nextPollAt` on makes the poll, so one fetch serves all users and servers. */
async function claim(ticker: string): Promise<Row | undefined> {
  const [now, leasedUntil] = [clock.now(), new Date(clock.nowMs() + LEASE_MS)];
  const isAlwaysKept = CATALOGUE.has(ticker) || RATE_TICKERS.has(ticker);
  const [row] = await db().$queryRaw<Row[]>`
    INSERT INTO "LiveTicker" AS t (ticker, "nextPollAt", "wantedUntil")
    SELECT ${ticker}, ${leasedUntil}, ${new Date(clock.nowMs() + MINUTE_MS)}
    WHERE ${isAlwaysKept} OR EXISTS (SELECT FROM "LiveTicker" WHERE ticker = ${ticker})
      OR (SELECT count(*) FROM "LiveTicker") < ${MAX_TICKERS}
    ON CONFLICT (ticker) DO UPDATE SET "nextPollAt" = excluded."nextPollAt" WHERE t."nextPollAt" <= ${now}
    RETURNING *`;
  return row;
}

async function isWatchedByPortfolios(ticker: string): Promise<boolean> {
  const watchers = await db().portfolio.findFirst({
    where: {
      game: { feed: "LIVE" },
      OR: [
        { orders: { some: { ticker, status: "OPEN" } } },
        { positions: { some: { ticker, quantity: { lt: 0 } } } },
      ],
    },
    select: { id: true },
  });
  return watchers !== null;
}

async function isAwaitedByAlerts(ticker: string): Promise<boolean> {
  const alert = await db().priceAlert.findFirst({
    where: { ticker, triggeredAt: null, game: { feed: "LIVE", ended: false } },
    select: { id: true },
  });
  return alert !== null;
}

async function fetchPoll(ticker: string, before: LiveState | null, pollMs: number): Promise<Poll> {
  const logsBars =
    before !== null && ((await isWatchedByPortfolios(ticker)) || (await isAwaitedByAlerts(ticker)));
  const askedMs = clock.nowMs();
  const sinceMs = before?.timeMs ?? askedMs;
  const interval = logsBars && askedMs - sinceMs < LONGEST_MINUTE_GAP_MS ? "MINUTE_1" : "DAY";
  const fromMs = sinceMs - (interval === "DAY" ? DAY_LOOKBACK_MS : MINUTE_LOOKBACK_MS);
  // Keeping known prices fresh must leave room for somebody who waits for a first one.
  const priority = logsBars ? "orders" : before ? "background" : "viewers";
  const series = await convertDividends(
    await askProvider({ ticker, interval, fromMs }, priority),
    async (rate) => (await historyOf(rate, "DAY")).bars,
  );
  return {
    ticker,
    series,
    interval,
    logsBars,
    askedMs,
    pollMs,
  };
}

/** Portfolios with orders are settled all the time; those that only hold need to be called. */
async function callHolders(tx: Db, ticker: string): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Portfolio" SET "dueAt" = now() + interval '2 seconds' WHERE id IN (
      SELECT p.id FROM "Portfolio" p JOIN "Game" g ON g.id = p."gameId" JOIN "Position" h ON h."portfolioId" = p.id
      WHERE g.feed = 'LIVE' AND h.ticker = ${ticker} AND p."dueAt" > now() FOR NO KEY UPDATE OF p SKIP LOCKED)`;
}

/** Writes nothing if the lease ran out and another poll has taken over. */
async function store(
  claimed: Row,
  data: Prisma.LiveTickerUpdateManyMutationInput,
  events?: LoggedEvent[],
): Promise<void> {
  const { ticker, nextPollAt } = claimed;
  await inTransaction(async (tx) => {
    const { count } = await tx.liveTicker.updateMany({ where: { ticker, nextPollAt }, data });
    if (count === 0 || !events) return;
    await appendToLog(tx, ticker, events);
    if (events.some(isAction)) await callHolders(tx, ticker);
  });
  dropLiveSnapshot();
}

function asJson(state: LiveState): Prisma.InputJsonObject {
  return state as object as Prisma.InputJsonObject;
}

/** The last price stays. Only a ticker that has been unknown for ten trading days is ended. */
async function storeFailure(
  claimed: Row,
  before: LiveState | null,
  { fault, retryAfterMs }: ProviderError,
): Promise<void> {
  const nowMs = clock.nowMs();
  const pollMs = settings().livePollSeconds * SECOND_MS;
  if (fault !== "UNKNOWN_TICKER") {
    const failure = fault === "OVER_BUDGET" && before ? claimed.failure : fault;
    return store(claimed, {
      failure,
      nextPollAt: new Date(nowMs + Math.min(retryAfterMs ?? pollMs, pollMs)),
    });
  }
  const missingSince = claimed.missingSince ?? new Date(nowMs);
  const missingMs = nowMs - missingSince.getTime();
  const nextPollAt = new Date(nowMs + (before ? Math.min(pollMs + missingMs, HOUR_MS) : HOUR_MS));
  const data = { failure: fault, missingSince, nextPollAt };
  const hasEnded = before?.recentActions.some(({ kind }) => kind === "SERIES_END");
  if (!before || hasEnded || missingMs < DELISTED_MS) return store(claimed, data);
  const end = {
    kind: "SERIES_END",
    ticker: claimed.ticker,
    timeMs: nowMs,
    lastPrice: before.prices.close,
  } as const;
  return store(claimed, { ...data, state: asJson({ ...before, recentActions: [end] }) }, [end]);
}

/** Polls a ticker if it is due and nobody else is at it. A provider's failure is stored, not thrown. */
export async function pollTicker(
  ticker: string,
  pollMs = settings().livePollSeconds * SECOND_MS,
): Promise<void> {
  const claimed = await claim(ticker);
  if (!claimed) return;
  const before = claimed.state as LiveState | null;
  try {
    const { poll, memory } = await screenPoll(await fetchPoll(ticker, before, pollMs), before);
    const { state, events } = digestSeries(poll, before);
    const nextPollAt = new Date(
      poll.askedMs + pollDelayMs(state.session, poll.askedMs, poll.pollMs),
    );
    await store(
      claimed,
      { state: asJson({ ...state, ...memory }), failure: null, missingSince: null, nextPollAt },
      events,
    );
  } catch (error) {
    if (!(error instanceof ProviderError)) throw error;
    await storeFailure(claimed, before, error);
  }
}
