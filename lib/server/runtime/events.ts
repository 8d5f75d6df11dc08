import { EventEmitter } from "node:events";
import pg from "pg";
import { connectionOptions, type Db } from "./database";
import { log } from "./log";
import { processWide } from "./process-wide";

/** Also named in the database function that commits a portfolio's change. */
const CHANNEL = "paperstreet";
const RECONNECT_DELAY_MS = 1_000;

/** Events carry ids only. A listener reads the rest as its own user, so it learns nothing extra. */
export type ServerEvent =
  | { topic: "activity"; kind: "activity"; gameId: string; id: string | null; common: boolean }
  | { topic: `user:${string}`; kind: "access" }
  | { topic: `game:${string}`; kind: "clock" | "game" }
  | { topic: `user:${string}`; kind: "alert" | "order" | "portfolio"; id: string };

/** Reaches every server, once the transaction commits. */
export async function publish(tx: Db, event: ServerEvent): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, ${JSON.stringify(event)})`;
}

function listen(emitter: EventEmitter): Promise<void> {
  const client = new pg.Client(connectionOptions());
  client.on("notification", ({ payload = "" }) => {
    const event = JSON.parse(payload) as ServerEvent;
    emitter.emit(event.topic, event);
  });
  const failed = (error: unknown): void => {
    log.warn({ reason: String(error) }, "lost the event connection");
  };
  client.on("error", failed);
  client.once("end", () => {
    setTimeout(() => void listen(emitter), RECONNECT_DELAY_MS).unref();
  });
  return client
    .connect()
    .then(() => client.query(`LISTEN ${CHANNEL}`))
    .then(() => undefined, failed);
}

/** Resolves, once events are flowing, to the function that stops them. */
export async function subscribe(
  topic: ServerEvent["topic"],
  listener: (event: ServerEvent) => void,
): Promise<() => void> {
  const { emitter, listening } = processWide("events", () => {
    const created = new EventEmitter().setMaxListeners(0);
    return { emitter: created, listening: listen(created) };
  });
  await listening;
  emitter.on(topic, listener);
  return () => emitter.off(topic, listener);
}
