import { once, type EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { symbols } from "pino";
import { log } from "./log";

const PATIENCE_MS = 1000;

type Destination = EventEmitter & { end: () => void; flushSync: () => void };

/**
 * Writes the last lines, if anybody still reads them. Left alone, pino does so as the process exits,
 * and on a closed or stalled pipe tries forever, deaf to every signal but SIGKILL.
 */
export async function closeLog(): Promise<void> {
  const destination = Reflect.get(log, symbols.streamSym) as Destination;
  log.level = "silent";
  destination.flushSync = () => undefined;
  const closed = once(destination, "close").catch(() => undefined);
  destination.end();
  await Promise.race([closed, sleep(PATIENCE_MS)]);
}
