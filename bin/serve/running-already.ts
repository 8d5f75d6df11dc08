import { get, type IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import { listensEverywhere } from "@/lib/server/1-runtime/process/network-addresses";
import type { Settings } from "@/lib/server/1-runtime/process/settings";
import { LOOPBACK } from "../process/ports";

const ANSWER_MS = 5000;

/** Asks for the API's description, as many programs on port 3000 have an /api/health. */
export async function isRunningAlready({ host, port }: Settings): Promise<boolean> {
  const target = { host: listensEverywhere(host) ? LOOPBACK : host, port };
  const options = { path: "/api/openapi.json", signal: AbortSignal.timeout(ANSWER_MS) };
  try {
    const answer = await new Promise<IncomingMessage>((resolve, reject) => {
      // An agent of its own, so that no proxy is asked.
      get({ ...target, ...options, agent: false }, resolve).on("error", reject);
    });
    return /"title":\s*"Paper Street/.test(await text(answer));
  } catch {
    return false;
  }
}
