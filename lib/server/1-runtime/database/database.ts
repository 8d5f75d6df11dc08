import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { PrismaClient, type Prisma } from "../generated/client";
import { processWide } from "../process/process-wide";
import { ambientTransaction } from "./ambient-transaction";
import { newPoolSocket } from "./database-outage";

export const CONNECTIONS_A_POOL = 10;
const CONNECT_TIMEOUT_MS = 10_000;
const TRANSACTION_LIMITS = { maxWait: CONNECT_TIMEOUT_MS, timeout: 300_000 };
const KEEP_ALIVE_MS = 10_000;
const SESSION_SETTINGS = [
  // Prisma writes times without an offset.
  "TimeZone=UTC",
  // PostgreSQL would otherwise hold the locks of a server whose machine has died for two hours.
  ...["tcp_keepalives_idle=10", "tcp_keepalives_interval=5", "tcp_keepalives_count=3"],
  "tcp_user_timeout=60000",
];

/** Prisma itself, or one of its transactions. */
export type Db = Prisma.TransactionClient;

export function connectionOptions(): pg.ClientConfig {
  return {
    // Read late: the launcher sets it once the embedded database is up.
    connectionString: process.env.DATABASE_URL,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
  };
}

/** For each new connection. PgBouncer would refuse the same settings as start-up `options`. */
export async function prepareSession(connection: pg.ClientBase): Promise<void> {
  await connection.query(SESSION_SETTINGS.map((setting) => `SET ${setting}`).join("; "));
}

/** Reads the address anew, as a restarted embedded database may be on another port. */
class PooledClient extends pg.Client {
  constructor() {
    super({ ...connectionOptions(), stream: newPoolSocket });
    // Without a listener, its loss would end the process. A borrower learns of it from its next query.
    this.on("error", () => undefined);
  }
}

/**
 * Work that may wait for a lock has its own pool. In a shared one the waiters could take every
 * connection, while the holder of the lock needs one more to read prices.
 */
type PoolName = "plain" | "locking";

function pool(name: PoolName): pg.Pool {
  return processWide(`${name} pool`, () => {
    const created = new pg.Pool({
      Client: PooledClient,
      onConnect: prepareSession,
      max: CONNECTIONS_A_POOL,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    });
    // Without a listener, losing an idle connection would end the process.
    created.on("error", () => undefined);
    return created;
  });
}

const clients: Partial<Record<PoolName, PrismaClient>> = {};

/** Of each `Statement`, by its text. Prisma's own vary without end, and so stay unnamed. */
const statementNames = new Map<string, string>();

function client(name: PoolName): PrismaClient {
  return (clients[name] ??= new PrismaClient({
    adapter: new PrismaPg(pool(name), {
      statementNameGenerator: ({ sql }) => statementNames.get(sql) ?? "",
    }),
  }));
}

export function db(): Db {
  return ambientTransaction() ?? client("plain");
}

export function inTransaction<T>(work: (tx: Db) => Promise<T>): Promise<T> {
  const ambient = ambientTransaction();
  return ambient ? work(ambient) : client("locking").$transaction(work, TRANSACTION_LIMITS);
}

/** For several reads that must all be of one moment. */
export function inSnapshot<T>(work: (tx: Db) => Promise<T>): Promise<T> {
  return client("plain").$transaction(work, {
    ...TRANSACTION_LIMITS,
    isolationLevel: "RepeatableRead",
  });
}

/** A named statement of a hot path. Its text must be constant: values go in as parameters. */
export interface Statement {
  name: string;
  text: string;
  takesLocks?: boolean;
}

/**
 * Runs a statement, planned once a connection, within `tx` if there is one. Otherwise it goes straight
 * to the driver. The two differ on NUMERIC and dates, so select those as text or JSON.
 */
export async function run<Row extends pg.QueryResultRow>(
  { name, text, takesLocks }: Statement,
  values: unknown[],
  tx: Db | undefined = ambientTransaction(),
): Promise<Row[]> {
  if (tx) {
    statementNames.set(text, name);
    return tx.$queryRawUnsafe<Row[]>(text, ...values);
  }
  return (await pool(takesLocks ? "locking" : "plain").query<Row>({ name, text, values })).rows;
}

export function isDatabaseClosed(): boolean {
  return pool("plain").ending;
}

export function poolUse(): Record<PoolName, Record<"busy" | "idle" | "waiting", number>> {
  const countsOf = ({ totalCount, idleCount, waitingCount }: pg.Pool) => ({
    busy: totalCount - idleCount,
    idle: idleCount,
    waiting: waitingCount,
  });
  return { plain: countsOf(pool("plain")), locking: countsOf(pool("locking")) };
}

export async function closeDatabase(): Promise<void> {
  await Promise.all([pool("plain").end(), pool("locking").end()]);
}
