import { LRUCache } from "lru-cache";
import { MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";
import { db, run } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { ProviderFault } from "../feed/provider";
import type { LiveState } from "./live-state";

const SNAPSHOT_LIFE_MS = SECOND_MS;
const WANTED_FOR_MS = 2 * MINUTE_MS;

export interface LiveTicker {
  ticker: string;
  state: LiveState | null;
  failure: ProviderFault | null;
  nextPollMs: number;
}

export interface LiveSnapshot {
  writtenUntilMs: number;
  tickers: ReadonlyMap<string, LiveTicker>;
}

/** One statement, so that no state claims prices that lie beyond `writtenUntil` in the log. */
const READ_SNAPSHOT = {
  name: "live-snapshot",
  text: `SELECT (SELECT "writtenUntil" FROM "LiveLog") AS "writtenUntil",
           (SELECT jsonb_agg(jsonb_build_object('ticker', ticker, 'state', state, 'failure', failure,
              'nextPollMs', extract(epoch FROM "nextPollAt") * 1000)) FROM "LiveTicker") AS tickers`,
};

async function readSnapshot(): Promise<LiveSnapshot> {
  const [row] = await run<{ writtenUntil: Date | null; tickers: LiveTicker[] | null }>(
    READ_SNAPSHOT,
    [],
  );
  return {
    writtenUntilMs: row?.writtenUntil?.getTime() ?? 0,
    tickers: new Map(row?.tickers?.map((known) => [known.ticker, known])),
  };
}

const latest: { snapshot?: Promise<LiveSnapshot>; readMs: number } = { readMs: 0 };

/** Shared by all requests for a second. An old one is safe: it only knows less. */
export function liveSnapshot(): Promise<LiveSnapshot> {
  if (!latest.snapshot || clock.nowMs() - latest.readMs > SNAPSHOT_LIFE_MS) {
    latest.readMs = clock.nowMs();
    latest.snapshot = readSnapshot();
  }
  return latest.snapshot;
}

export function dropLiveSnapshot(): void {
  latest.snapshot = undefined;
}

const lastWanted = new LRUCache<string, true>({ max: 10_000, ttl: WANTED_FOR_MS / 4 });

/** Keeps tickers polled for a while, because they are on somebody's screen. */
export async function markWanted(tickers: readonly string[]): Promise<void> {
  const due = tickers.filter((ticker) => !lastWanted.has(ticker));
  if (due.length === 0) return;
  for (const ticker of due) lastWanted.set(ticker, true);
  // Rows that a poll has locked are skipped: a request must not wait, or deadlock, for this.
  await db().$executeRaw`
    UPDATE "LiveTicker" SET "wantedUntil" = ${new Date(clock.nowMs() + WANTED_FOR_MS)} WHERE ticker IN (
      SELECT ticker FROM "LiveTicker" WHERE ticker = ANY(${due}) FOR NO KEY UPDATE SKIP LOCKED)`;
}

/** Mistyped tickers, once nobody has asked for them for a while. */
export async function forgetUnknownTickers(): Promise<void> {
  await db().$executeRaw`DELETE FROM "LiveTicker" WHERE state IS NULL AND "nextPollAt" < now()`;
}
