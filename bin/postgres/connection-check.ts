import pg from "pg";
import { causeOf, CommandError } from "../process/command-error";

const CONNECT_TIMEOUT_MS = 10_000;
const OLDEST_MAJOR_VERSION = 15;

/** Connects once and answers the server's major version. Rejects when it cannot. */
export async function readMajorVersion(databaseUrl: string): Promise<number> {
  const client = new pg.Client({
    connectionString: databaseUrl,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  });
  // Without a listener, a server that dies just now would end this process.
  client.on("error", () => undefined);
  try {
    await client.connect();
    const { rows } = await client.query<{ major: number }>(
      "SELECT current_setting('server_version_num')::int / 10000 AS major",
    );
    return rows[0]?.major ?? 0;
  } finally {
    await client.end();
  }
}

/** Throws a CommandError unless the operator's own PostgreSQL answers and is recent enough. */
export async function checkOwnDatabase(databaseUrl: string): Promise<void> {
  const major = await readMajorVersion(databaseUrl).catch((error: unknown) => {
    // Only the host is named: the rest of the address holds the password.
    const { host } = new URL(databaseUrl);
    throw new CommandError(
      `Cannot use the database at ${host} (${causeOf(error)}); check DATABASE_URL.`,
    );
  });
  if (major < OLDEST_MAJOR_VERSION) {
    throw new CommandError(
      `DATABASE_URL names PostgreSQL ${major}, and Paper Street needs ${OLDEST_MAJOR_VERSION} or later.`,
    );
  }
}
