import { withConnection } from "@/bin/postgres/connection";
import { applyMigrations, knownMigrations } from "@/bin/postgres/migrations";
import { listen, LOOPBACK } from "@/bin/process/ports";
import { loadServerBundle } from "@/bin/setup/load-server-bundle";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { readSettings, SETTING_NAMES } from "@/lib/server/1-runtime/process/settings";
import { createDatabase } from "./scratch-database";
import { sql } from "./sql";

/** What servers must agree on is timed by the database's `now()`, so that has to move too. */
const movableNow = (database) => `
  CREATE SCHEMA moved;
  CREATE TABLE moved.by AS SELECT interval '0' AS span;
  CREATE FUNCTION moved.now() RETURNS timestamptz LANGUAGE sql STABLE
    RETURN pg_catalog.now() + (SELECT span FROM moved.by);
  ALTER DATABASE ${database} SET search_path = public, moved, pg_catalog`;

let running;

/**
 * The production bundle's handlers in this process, on a new database, with no pages. No job runs
 * until `passTime` is called. One for a test file, as the server keeps its settings and caches.
 */
export async function startApi({ env = {} } = {}) {
  if (running) throw new Error("This test file has started the API already.");
  const database = await createDatabase();
  await withConnection(database.url, (client) => applyMigrations(client, knownMigrations()));
  await sql(movableNow(database.name), [], database.url);

  for (const name of SETTING_NAMES) Reflect.deleteProperty(process.env, name);
  Object.assign(process.env, {
    DATABASE_URL: database.url,
    LOG_LEVEL: "error",
    // Whatever a test turns on, it must never reach the real provider.
    YAHOO_BASE_URL: `http://${LOOPBACK}:1/no-provider`,
    HISTORY_URL: `http://${LOOPBACK}:1/no-history`,
    ...env,
  });
  const { prepareInstall, createServer, closeDatabase, routeFiles, JOBS } = loadServerBundle();
  const { setupToken } = await prepareInstall();
  const { server, close } = await createServer({ settings: readSettings(), routeFiles });
  await listen(server, 0, LOOPBACK);

  running = { jobs: Object.values(JOBS), databaseUrl: database.url };

  return {
    url: `http://${LOOPBACK}:${server.address().port}`,
    databaseUrl: database.url,
    setupToken,
    async stop() {
      server.closeAllConnections();
      await close();
      await closeDatabase();
      await database.drop();
    },
  };
}

/** Moves the clock, and runs once each job that falls due on the way. */
export async function passTime(ms) {
  const fromMs = clock.nowMs();
  clock.advance(ms);
  await sql("UPDATE moved.by SET span = span + $1 * interval '1 ms'", [ms], running.databaseUrl);
  for (const { periodMs, run } of running.jobs)
    if (Math.floor((fromMs + ms) / periodMs) > Math.floor(fromMs / periodMs)) await run();
}

/** Lets the server's time pass, a second at a time and for a minute at most, until `check` passes. */
export async function eventually(check) {
  for (let seconds = 0; seconds < 60; seconds++) {
    try {
      return await check();
    } catch {
      await passTime(1000);
    }
  }
  return check();
}
