import { existsSync } from "node:fs";
import { get, type IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import type { Settings } from "@/lib/server/1-runtime/process/settings";
import { tryLockFolder } from "../process/folder-lock";
import { LOOPBACK } from "../process/ports";

const ANSWER_MS = 5000;
const RETRY_MS = 250;
/** Long enough for a first build on a slow machine. */
const START_MS = 600_000;

/** Asks for the API's description, as many programs on port 3000 have an /api/health. */
async function isServing({ host, port }: Settings): Promise<boolean> {
  const target = { host: host === "0.0.0.0" || host === "::" ? LOOPBACK : host, port };
  const options = { path: "/api/openapi.json", signal: AbortSignal.timeout(ANSWER_MS) };
  try {
    const answer = await new Promise<IncomingMessage>((resolve, reject) => {
      get({ ...target, ...options, agent: false }, resolve).on("error", reject);
    });
    return /"title":\s*"Paper Street/.test(await text(answer));
  } catch {
    return false;
  }
}

async function isFolderTaken({ databaseUrl, dataDir }: Settings): Promise<boolean> {
  if (databaseUrl !== null || !existsSync(dataDir)) return false;
  // Claiming the folder will explain why it cannot be locked.
  const release = await tryLockFolder(dataDir).catch(() => undefined);
  release?.();
  // Also gives a released lock time to go.
  await sleep(RETRY_MS);
  return release === null;
}

/** Whether Paper Street serves at the settings' address. It waits for one that is still starting. */
export async function isRunningAlready(settings: Settings): Promise<boolean> {
  for (let waitedMs = 0; waitedMs < START_MS; waitedMs += RETRY_MS) {
    if (await isServing(settings)) return true;
    if (!(await isFolderTaken(settings))) return false;
    if (waitedMs === 0) {
      console.log(
        `Paper Street was started in another window. Waiting for it to serve on port ${settings.port}...`,
      );
    }
  }
  return false;
}
