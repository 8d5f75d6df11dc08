import type pg from "pg";
import { networkFaultOf, type NetworkFault } from "@/lib/server/1-runtime/outbound/network-fault";
import { causeOf, CommandError, errorCode } from "../process/command-error";
import { withClient } from "./connection";

const QUERY_TIMEOUT_MS = 10_000;
const OLDEST_MAJOR_VERSION = 15;

const UNCHECKED = "or use sslmode=no-verify to encrypt without the check";
const CERTIFICATE_ADVICE: Partial<Record<NetworkFault, string>> = {
  CERTIFICATE_UNTRUSTED: `add sslrootcert=<full path of its authority's PEM file> to DATABASE_URL, ${UNCHECKED}`,
  CERTIFICATE_NAME: `put the host name that it is made out to in DATABASE_URL, ${UNCHECKED}`,
  CERTIFICATE_DATES: `check this computer's date and have the certificate renewed, ${UNCHECKED}`,
};

function probe<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  // A pooler with no free connection accepts a client, and lets its first query wait.
  return withClient({ connectionString: url, query_timeout: QUERY_TIMEOUT_MS }, work);
}

async function selectNumber(client: pg.Client, expression: string): Promise<number> {
  const { rows } = await client.query<{ value: number }>(`SELECT ${expression} AS value`);
  return rows[0]?.value ?? 0;
}

/** Connects once and answers the server's major version. Rejects when it cannot. */
export function readMajorVersion(databaseUrl: string): Promise<number> {
  return probe(databaseUrl, (client) =>
    selectNumber(client, "current_setting('server_version_num')::int / 10000"),
  );
}

/** Whether a pooler gives two clients one session, or one client two. */
function sharesSessions(databaseUrl: string): Promise<boolean> {
  const sessionOf = (client: pg.Client): Promise<number> =>
    selectNumber(client, "pg_backend_pid()");
  return probe(databaseUrl, async (client) => {
    const own = await sessionOf(client);
    return (await probe(databaseUrl, sessionOf)) === own || (await sessionOf(client)) !== own;
  });
}

function explainFailure(error: unknown): string {
  const fault = networkFaultOf(error);
  const advice = fault && CERTIFICATE_ADVICE[fault];
  if (advice) {
    return `(${causeOf(error)}). Unlike psql, Paper Street checks the server's certificate with sslmode=require or prefer too: ${advice}`;
  }
  const isFile =
    errorCode(error) === "ENOENT" && (error as { syscall?: string }).syscall === "open";
  return `(${isFile ? "a certificate file that it names does not exist" : causeOf(error)}); check DATABASE_URL`;
}

/** Throws a CommandError unless the operator's own PostgreSQL answers and can be used. */
export async function checkOwnDatabase(databaseUrl: string): Promise<void> {
  const refuse = (error: unknown): never => {
    // Only the host is named: the rest of the address holds the password.
    const { host } = new URL(databaseUrl);
    throw new CommandError(`Cannot use the database at ${host} ${explainFailure(error)}.`);
  };
  const major = await readMajorVersion(databaseUrl).catch(refuse);
  if (major < OLDEST_MAJOR_VERSION) {
    throw new CommandError(
      `DATABASE_URL names PostgreSQL ${major}, and Paper Street needs ${OLDEST_MAJOR_VERSION} or later.`,
    );
  }
  if (await sharesSessions(databaseUrl).catch(refuse)) {
    throw new CommandError(
      "DATABASE_URL names a pooler in transaction or statement mode, which would lose live updates; set its pool_mode to session, or name PostgreSQL itself.",
    );
  }
}
