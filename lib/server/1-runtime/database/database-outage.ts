import { Socket } from "node:net";
import { processWide } from "../process/process-wide";

const state = processWide("database outage", () => ({ isAway: false, open: new Set<Socket>() }));

function connectionCut(): Error {
  return new Error("Connection terminated, as the database is not answering");
}

/** During an outage it fails at once, so that no request waits for what is known to be away. */
class PoolSocket extends Socket {
  override connect(...address: unknown[]): this {
    if (state.isAway) return this.destroy(connectionCut());
    state.open.add(this.once("close", () => state.open.delete(this)));
    return super.connect(...(address as Parameters<Socket["connect"]>));
  }
}

export function newPoolSocket(): Socket {
  return new PoolSocket();
}

/** Fails all work in progress. Whoever waits on a connection that has gone silent would wait forever. */
export function cutPoolConnections(): void {
  for (const socket of state.open) socket.destroy(connectionCut());
}

export function isDatabaseAway(): boolean {
  return state.isAway;
}

export function setDatabaseAway(isAway: boolean): void {
  state.isAway = isAway;
  if (isAway) cutPoolConnections();
}
