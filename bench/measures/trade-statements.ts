import { hash, randomUUID } from "node:crypto";
import pg from "pg";
import { SECOND_MS } from "@/lib/domain/time/time";
import {
  closeDatabase,
  connectionOptions,
  CONNECTIONS_A_POOL,
} from "@/lib/server/1-runtime/database/database";
import { FIND_CALLERS } from "@/lib/server/2-callers/sessions";
import { settled } from "@/lib/server/5-trading/change-portfolio";
import { toChange } from "@/lib/server/5-trading/commit";
import type { IdempotencyRecord } from "@/lib/server/5-trading/idempotency";
import { BY_OPEN_GAME_PLAYERS, loadOpenGamePortfolio } from "@/lib/server/5-trading/load-portfolio";
import { placeInBook } from "@/lib/server/5-trading/place-in-book";
import { asMarketOrder } from "@/lib/server/5-trading/submit-order";
import { COMMIT } from "@/lib/server/5-trading/write-changes";
import { figure, type Finding } from "../finding";
import { inRotation, itemAt } from "../in-rotation";
import type { Player, School } from "../seed/school";
import { median, millisecondsOf } from "../statistics";
import { requestsOf, tradeOf, TRADING } from "../workloads";

const ROUNDS = 3;
const TRADES_A_ROUND = 3_000;
/** A quiet server commits each trade alone, and a busy one those that have gathered meanwhile. */
const GROUP_SIZES = [1, 10];
const WARM_UP_TRADES = 300;
/** Rows stay as the text that they arrive in. */
const UNPARSED = { getTypeParser: () => String };

/** The values of a trade's three statements. */
interface PreparedTrade {
  tokenHash: string;
  userId: string;
  change: string;
}

/** What a trade through the API stores with its key, so that ours are of the true size. */
async function sampleRecord({ install, sql, players }: School): Promise<IdempotencyRecord> {
  const { path, method, headers, body } = requestsOf(TRADING, players)();
  const response = await fetch(`${install.url}${path}`, {
    method,
    headers,
    body,
  });
  if (!response.ok) throw new Error(`Could not trade: ${await response.text()}`);
  const { rows } = await sql.query<IdempotencyRecord>(
    `SELECT key, fingerprint, outcome FROM "IdempotencyKey" ORDER BY "createdAt" DESC LIMIT 1`,
  );
  return itemAt(rows, 0);
}

async function prepare(
  player: Player,
  turn: number,
  sample: IdempotencyRecord,
): Promise<PreparedTrade> {
  const portfolio = await loadOpenGamePortfolio(player.id);
  if (!portfolio) throw new Error(`${player.id} has no portfolio`);
  const trade = asMarketOrder({ type: "BUY", ...tradeOf(player, turn) });
  const { order } = await placeInBook(await settled(portfolio), trade, player.id);
  const change = await toChange(portfolio, order.id);
  return {
    tokenHash: hash("sha256", itemAt(player.cookie.split("="), 1)),
    userId: player.id,
    change: JSON.stringify({
      ...change,
      idempotency: { ...sample, userId: player.id, key: randomUUID() },
    }),
  };
}

/** Takes trades from a queue that all connections share, `groupSize` to a statement. */
async function send(
  connection: pg.Client,
  queue: PreparedTrade[],
  groupSize: number,
): Promise<void> {
  while (queue.length > 0) {
    const group = queue.splice(-groupSize);
    const hashes = group.map(({ tokenHash }) => tokenHash);
    const userIds = group.map(({ userId }) => userId);
    const callers = await connection.query({ ...FIND_CALLERS, values: [hashes] });
    const loaded = await connection.query({ ...BY_OPEN_GAME_PLAYERS, values: [userIds] });
    if (callers.rowCount !== group.length || loaded.rowCount !== group.length)
      throw new Error("A player was not found");
    const changes = `[${group.map(({ change }) => change).join()}]`;
    const written = await connection.query({ ...COMMIT, values: [changes, false] });
    if (written.rowCount !== group.length) throw new Error("A trade was not stored");
  }
}

/** The rate of trades if the server itself cost nothing. */
export async function* measureTradeStatements(school: School): AsyncGenerator<Finding> {
  process.env.DATABASE_URL = school.install.databaseUrl;
  const sample = await sampleRecord(school);
  const nextPlayer = inRotation(school.players);
  const connections = Array.from(
    { length: CONNECTIONS_A_POOL },
    () => new pg.Client({ ...connectionOptions(), types: UNPARSED }),
  );

  async function rateOf(count: number, groupSize: number): Promise<number> {
    const trades: PreparedTrade[] = [];
    // A portfolio's second trade could not be worked out before its first is stored.
    while (trades.length < Math.min(count, school.players.length))
      trades.push(await prepare(nextPlayer(), trades.length, sample));
    const queue = [...trades];
    const tookMs = await millisecondsOf(() =>
      Promise.all(connections.map((connection) => send(connection, queue, groupSize))),
    );
    return (trades.length * SECOND_MS) / tookMs;
  }

  try {
    await Promise.all(connections.map((connection) => connection.connect()));
    await rateOf(WARM_UP_TRADES, 1);
    for (const groupSize of GROUP_SIZES) {
      const rates: number[] = [];
      while (rates.length < ROUNDS) rates.push(await rateOf(TRADES_A_ROUND, groupSize));
      yield {
        work: `A trade's statements alone, ${figure(groupSize)} at a time`,
        measured: `${figure(CONNECTIONS_A_POOL)} connections; rounds of ${rates.map(figure).join("; ")}`,
        value: median(rates),
        unit: "trades/s",
      };
    }
  } finally {
    await Promise.all([...connections.map((connection) => connection.end()), closeDatabase()]);
  }
}
