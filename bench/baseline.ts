import { fork } from "node:child_process";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { applyLoad, type Load } from "./load";

export interface BaselineLoad extends Load {
  /** Well below 1, the plain server was waiting for the load generator. */
  serverBusy: number;
}

export interface Baseline {
  measure: (seconds: number) => Promise<BaselineLoad>;
  stop: () => void;
}

/** A plain `node:http` server in a process of its own, which ends with this one at the latest. */
export async function startBaseline(): Promise<Baseline> {
  const server = fork(new URL("plain-server.mjs", import.meta.url), { execArgv: [] });
  const [{ port }] = (await once(server, "message")) as [AddressInfo];
  async function busySinceLastAsked(): Promise<number> {
    server.send("");
    return Number((await once(server, "message"))[0]);
  }
  return {
    async measure(seconds) {
      await busySinceLastAsked();
      const load = await applyLoad(`http://127.0.0.1:${String(port)}`, seconds, () => ({
        path: "/",
      }));
      return { ...load, serverBusy: await busySinceLastAsked() };
    },
    stop: () => server.disconnect(),
  };
}
