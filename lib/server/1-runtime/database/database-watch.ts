import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { SECOND_MS } from "@/lib/domain/time/time";
import { log } from "../log/log";
import { connectionOptions, isDatabaseClosed, prepareSession } from "./database";
import { cutPoolConnections, isDatabaseAway, setDatabaseAway } from "./database-outage";

const HEARTBEAT_MS = SECOND_MS;
const RECONNECT_DELAY_MS = SECOND_MS / 2;
/** Waited twice, for a heartbeat and for a new connection, before the database counts as away. */
const PATIENCE_SECONDS = 4;

export interface Watcher {
  /** Prepares each new connection. */
  setUp: (client: pg.Client) => Promise<unknown>;
  /** Called when the connection is lost, and again when there is a new one. */
  onGap: () => void;
}

class Silence extends Error {}

/** Counts turns of a timer, not time, so that a busy process does not blame the database. */
async function unlessSilent(answer: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise((_resolve, reject) => {
    let seconds = 0;
    timer = setInterval(() => {
      seconds += 1;
      if (seconds >= PATIENCE_SECONDS) reject(new Silence("the database does not answer"));
    }, SECOND_MS);
  });
  await Promise.race([answer, silence]).finally(() => clearInterval(timer));
}

/** Rejects when the connection ends or goes silent. */
async function keepBeating(client: pg.Client): Promise<void> {
  let onError: (error: Error) => void = () => undefined;
  client.on("error", (error) => onError(error));
  while (!isDatabaseClosed()) {
    await unlessSilent(client.query("SELECT 1"));
    await new Promise((resolve, reject) => {
      onError = reject;
      setTimeout(resolve, HEARTBEAT_MS);
    });
  }
}

function noteReach(failure: Error | null): void {
  if (isDatabaseAway() === (failure !== null)) return;
  setDatabaseAway(failure !== null);
  if (failure) log.error({ reason: String(failure) }, "the database is away");
  else log.warn("the database is back");
}

/** The life of one connection. Answers whether it came to be. */
async function holdConnection({ setUp }: Watcher, onConnected: () => void): Promise<boolean> {
  const client = new pg.Client({
    ...connectionOptions(),
    application_name: "paperstreet watch",
    // The driver's limit counts time, and would call a slow start an outage. `unlessSilent` is the limit.
    connectionTimeoutMillis: 0,
  });
  client.on("error", () => undefined);
  let isConnected = false;
  try {
    await unlessSilent(
      client
        .connect()
        .then(() => prepareSession(client))
        .then(() => setUp(client)),
    );
    isConnected = true;
    noteReach(null);
    onConnected();
    await keepBeating(client);
  } catch (error) {
    if (isDatabaseClosed()) return false;
    if (!isConnected) noteReach(error as Error);
    else log.warn({ reason: String(error) }, "lost the event connection");
    // What silenced this one, such as a failover, has silenced the others.
    if (error instanceof Silence) cutPoolConnections();
  } finally {
    client.connection.stream.destroy();
  }
  return isConnected;
}

/**
 * Keeps one connection open until the database is closed, and tells from it whether the database is
 * away. Resolves after the first try.
 */
export function watchDatabase(watcher: Watcher): Promise<void> {
  return new Promise((tried) => {
    const watch = async (): Promise<void> => {
      let onConnected: () => void = tried;
      while (!isDatabaseClosed()) {
        const wasConnected = await holdConnection(watcher, onConnected);
        tried();
        onConnected = watcher.onGap;
        if (wasConnected) watcher.onGap();
        else await sleep(RECONNECT_DELAY_MS);
      }
    };
    void watch();
  });
}
