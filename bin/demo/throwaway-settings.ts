import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { readSettings, SETTING_NAMES } from "@/lib/server/1-runtime/process/settings";
import { causeOf, CommandError } from "../process/command-error";
import { freePort } from "../process/ports";
import { onShutdown } from "../process/shutdown";
import { type Credentials, newCredentials } from "./account";

/** Not the real install's default, which should be able to start while a demo runs. */
const DEMO_PORT = "3300";

function makeThrowawayFolder(): string {
  try {
    const folder = mkdtempSync(path.join(tmpdir(), "paperstreet-demo-"));
    onShutdown(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
    return folder;
  } catch (error) {
    throw new CommandError(
      `Cannot write to the temporary folder ${tmpdir()} (${causeOf(error)}); set TMPDIR to another.`,
    );
  }
}

/** Replaces this process's settings, so that nothing can find a real install. Answers the admin. */
export async function enterThrowawaySettings(): Promise<Credentials> {
  const { HOST, PORT = DEMO_PORT } = process.env;
  const { host, port } = readSettings({ HOST, PORT });
  const admin = newCredentials("example-admin");
  for (const name of SETTING_NAMES) Reflect.deleteProperty(process.env, name);
  Object.assign(process.env, {
    HOST: host,
    PORT: String(await freePort(port, host)),
    DATA_DIR: makeThrowawayFolder(),
    ADMIN_USERNAME: admin.id,
    ADMIN_PASSWORD: admin.password,
    LOG_LEVEL: "warn",
  });
  return admin;
}
