import { EventEmitter } from "node:events";
import type pg from "pg";
import { processWide } from "../process/process-wide";
import type { Db } from "./database";
import { watchDatabase } from "./database-watch";

/** Also named in the database function that commits a portfolio's change. */
const CHANNEL = "paperstreet";
/** Registered, as each copy of this module must name the same event on the one emitter. */
const GAP = Symbol.for("paperstreet.gap");

/** Events carry ids only. A listener reads the rest as its own user, so it learns nothing extra. */
export type ServerEvent =
  | {
      topic: "activity";
      kind: "activity";
      gameId: string;
      id: string | null;
      common: boolean;
      /** Where only these users, and admins, can see what is new. */
      only?: string[];
    }
  | { topic: "presence"; kind: "roll-call"; from: string; gameId: string }
  | { topic: "presence"; kind: "present"; from: string; gameId: string; userIds: string[] }
  | { topic: `user:${string}`; kind: "thread" | "submission"; id: string }
  | { topic: `user:${string}`; kind: "access" }
  | { topic: `user:${string}`; kind: "proposal"; id: string; portfolioId: string }
  | { topic: `game:${string}`; kind: "clock" | "game" }
  | { topic: `user:${string}`; kind: "alert" | "game" | "order" | "portfolio"; id: string };

/** Reaches every server, once the transaction commits. */
export async function publish(tx: Db, event: ServerEvent): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, ${JSON.stringify(event)})`;
}

function hub(): { emitter: EventEmitter; listening: Promise<void> } {
  return processWide("events", () => {
    const emitter = new EventEmitter().setMaxListeners(0);
    const tell = ({ payload = "" }: pg.Notification): void => {
      const event = JSON.parse(payload) as ServerEvent;
      emitter.emit(event.topic, event);
    };
    const listening = watchDatabase({
      setUp: (client) => client.on("notification", tell).query(`LISTEN ${CHANNEL}`),
      onGap: () => emitter.emit(GAP),
    });
    return { emitter, listening };
  });
}

/** Opens the connection that brings events, and by which an outage is noticed. */
export function startListening(): void {
  hub();
}

/** Calls back when events may have been missed, until the function that it returns is called. */
export function onEventGap(listener: () => void): () => void {
  const { emitter } = hub();
  emitter.on(GAP, listener);
  return () => emitter.off(GAP, listener);
}

/** Resolves, once events are flowing, to the function that stops them. */
export async function subscribe(
  topic: ServerEvent["topic"],
  listener: (event: ServerEvent) => void,
): Promise<() => void> {
  const { emitter, listening } = hub();
  await listening;
  emitter.on(topic, listener);
  return () => emitter.off(topic, listener);
}
