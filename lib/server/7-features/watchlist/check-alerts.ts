import {
  followAlert,
  movesOf,
  type AlertOutcome,
  type Move,
  type WaitingAlert,
} from "@/lib/domain/alerts/price-alert";
import { Decimal } from "@/lib/domain/money/decimal";
import type { PriceStep, Split } from "@/lib/domain/prices/prices";
import { splitText } from "@/lib/domain/prices/split-ratio";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { actionsBetween } from "@/lib/domain/trading/corporate-actions";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { Pacer } from "@/lib/server/1-runtime/concurrency/pacer";
import { db, inTransaction, run } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import { getGames, type Game } from "@/lib/server/3-games/game";
import { gameTimeMs } from "@/lib/server/3-games/game-clock";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";

/** Prices that fired nothing can be gone through again, so progress alone is seldom written. */
const CHECKPOINT_MS = MINUTE_MS / 2;

interface Waiting extends WaitingAlert {
  id: string;
  ticker: string;
}

interface Checked extends AlertOutcome {
  alert: Waiting;
}

const WAITING_ALERTS = {
  name: "waiting-alerts",
  text: `SELECT id, ticker, direction, price::text,
           (extract(epoch FROM "setAt") * 1000)::float8 AS "setMs",
           (extract(epoch FROM "checkedAt") * 1000)::float8 AS "checkedMs"
         FROM "PriceAlert" WHERE "gameId" = $1 AND "triggeredAt" IS NULL AND "checkedAt" < $2
         ORDER BY "checkedAt"`,
};

async function waitingAlerts(gameId: string, beforeMs: number): Promise<Waiting[]> {
  const values = [gameId, new Date(beforeMs)];
  const rows = await run<Omit<Waiting, "price"> & { price: string }>(WAITING_ALERTS, values);
  return rows.map((row) => ({ ...row, price: new Decimal(row.price) }));
}

/** A feed may work out a step's prices only now. */
async function movesIn(ticker: string, steps: readonly PriceStep[]): Promise<Move[]> {
  const moves: Move[] = [];
  await inSlices(steps, (step) => moves.push(...movesOf(ticker, [step])));
  return moves;
}

/** After downtime, a bar read for an older alert may hold prices from both sides of this one's start. */
async function movesFor(feed: Feed, alert: Waiting, shared: Move[]): Promise<Move[]> {
  const { ticker, setMs, checkedMs } = alert;
  if (!shared.some(({ startMs, timeMs }) => startMs <= setMs && setMs < timeMs)) return shared;
  return movesIn(ticker, await feed.priceSteps([ticker], checkedMs));
}

/** `alerts` come with the one checked longest ago first, and share one reading of the feed. */
async function follow(feed: Feed, alerts: readonly Waiting[]): Promise<Checked[]> {
  const afterMs = alerts[0]?.checkedMs ?? feed.knownUntilMs;
  const tickers = [...new Set(alerts.map(({ ticker }) => ticker))];
  const [steps, actions] = await Promise.all([
    feed.priceSteps(tickers, afterMs),
    feed.corporateActions(tickers, afterMs),
  ]);
  const splits = actionsBetween(actions, afterMs, feed.knownUntilMs).filter(
    (action): action is Split => action.kind === "SPLIT",
  );
  const pacer = new Pacer();
  const moves = new Map<string, Move[]>();
  const checked = [];
  for (const alert of alerts) {
    const { ticker } = alert;
    const shared = moves.get(ticker) ?? (await movesIn(ticker, steps));
    moves.set(ticker, shared);
    const ownSplits = splits.filter((split) => split.ticker === ticker);
    checked.push({ alert, ...followAlert(alert, await movesFor(feed, alert, shared), ownSplits) });
    if (pacer.isDue) await pacer.rest();
  }
  return checked;
}

/**
 * A row changes only if it stands as it was read, so on any number of servers an alert fires once
 * and a split restates it once. One that another holds is left to them, or to the next check.
 */
async function save(checked: readonly Checked[], untilMs: number): Promise<void> {
  const changes = checked.map(({ alert, price, splits, trigger }) => ({
    id: alert.id,
    readAt: new Date(alert.checkedMs),
    price: price.toString(),
    splits: splits.map(splitText),
    triggeredAt: trigger && new Date(trigger.timeMs),
    triggerPrice: trigger?.price.toString(),
  }));
  await inTransaction(async (tx) => {
    const fired = await tx.$queryRaw<{ id: string; userId: string }[]>`
      WITH held AS (
        SELECT c.* FROM "PriceAlert" a JOIN jsonb_to_recordset(${JSON.stringify(changes)}::jsonb)
          AS c(id text, "readAt" timestamptz, price numeric, splits text[], "triggeredAt" timestamptz, "triggerPrice" numeric)
          ON c.id = a.id
        WHERE a."triggeredAt" IS NULL AND a."checkedAt" = c."readAt" FOR UPDATE OF a SKIP LOCKED),
      saved AS (
        UPDATE "PriceAlert" a SET "checkedAt" = ${new Date(untilMs)}, price = h.price,
          splits = a.splits || h.splits,
          "setPrice" = coalesce(a."setPrice", CASE WHEN cardinality(h.splits) > 0 THEN a.price END),
          "triggeredAt" = h."triggeredAt", "triggerPrice" = h."triggerPrice"
        FROM held h WHERE h.id = a.id RETURNING a.id, a."userId", a."triggeredAt")
      SELECT id, "userId" FROM saved WHERE "triggeredAt" IS NOT NULL`;
    for (const { id, userId } of fired)
      await publish(tx, { topic: `user:${userId}`, kind: "alert", id });
  });
}

async function checkGame(game: Game): Promise<void> {
  const waiting = await waitingAlerts(game.id, gameTimeMs(game));
  if (waiting.length === 0) return;
  const feed = await openFeed(game);
  // Nothing more will be known of an ended game, however delayed its feed was.
  const untilMs = game.ended ? feed.nowMs : feed.knownUntilMs;
  const behind = waiting.filter(({ checkedMs }) => checkedMs < untilMs);
  if (behind.length === 0) return;
  const checked = await follow(feed, behind);
  const isCheckpoint =
    game.ended || behind.some(({ checkedMs }) => untilMs - checkedMs >= CHECKPOINT_MS);
  const changed = checked.filter(
    ({ splits, trigger }) => isCheckpoint || trigger !== null || splits.length > 0,
  );
  if (changed.length > 0) await save(changed, untilMs);
}

/** Brings a game's alerts up to its clock. It never throws: the job tries again. */
export async function checkAlertsOf(game: Game): Promise<void> {
  await checkGame(game).catch((error: unknown) => {
    logFailure(error, "could not check price alerts", { gameId: game.id });
  });
}

/** For the games on the wall clock, and any replay whose step was not followed by a check. */
export async function checkDueAlerts(): Promise<void> {
  const due = await db().$queryRaw<{ id: string }[]>`
    SELECT DISTINCT g.id FROM "PriceAlert" a JOIN "Game" g ON g.id = a."gameId"
    WHERE a."triggeredAt" IS NULL
      AND a."checkedAt" < coalesce(g."clockDate"::timestamptz, g."endedAt", 'infinity')`;
  if (due.length === 0) return;
  for (const game of await getGames(due.map(({ id }) => id))) await checkAlertsOf(game);
}
