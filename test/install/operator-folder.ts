import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";
import { freePort, LOOPBACK } from "@/bin/process/ports";
import { envWithoutSettings } from "@/bin/setup/env-without-settings";

const NOBODY = { uid: 65_534, gid: 65_534 };
/** With --no, npx never fetches a package of this name from a registry. */
const PAPERSTREET = ["--no", "--", "paperstreet"];

/** The environment of a new terminal, without what `npm run` and Vitest have added. */
function terminalEnv() {
  const added = /^(npm_(package|lifecycle|config_local_prefix)|NODE_PATH$|VITEST)/;
  const env = Object.entries(envWithoutSettings()).filter(([name]) => !added.test(name));
  const folders = process.env.PATH.split(path.delimiter);
  const PATH = folders.filter((folder) => !folder.includes("node_modules")).join(path.delimiter);
  return { ...Object.fromEntries(env), PATH, npm_config_update_notifier: "false" };
}

export async function runIn(cwd, program, args, options = {}) {
  const settings = { cwd, env: terminalEnv(), maxBuffer: 2 ** 26, ...options };
  return (await promisify(execFile)(program, args, settings)).stdout;
}

async function serve(cwd, options, [program, ...args]) {
  const port = await freePort();
  const url = `http://${LOOPBACK}:${port}`;
  const env = {
    ...options.env,
    PORT: String(port),
    YAHOO_BASE_URL: `${url}/no-provider`,
    HISTORY_URL: `${url}/no-history`,
  };
  const child = spawn(program, args, { ...options, cwd, env, detached: true });
  // The pipes close once npm and the server, which shares them, have both ended.
  const closed = once(child, "close");
  let hasEnded = false;
  void closed.then(() => (hasEnded = true));
  const stop = async () => {
    // As Ctrl-C does, this signals the whole group.
    if (!hasEnded) process.kill(-child.pid, "SIGINT");
    await closed;
  };
  onTestFinished(stop);

  let output = "";
  await new Promise((resolve, reject) => {
    const keep = (chunk) => (output += chunk).includes("Press Ctrl-C") && resolve(null);
    child.stdout.on("data", keep);
    child.stderr.on("data", keep);
    void closed.then(() => reject(new Error(`Paper Street ended before serving:\n${output}`)));
  });
  return { url, stop, output: () => output, dataDir: options.env.DATA_DIR };
}

/** An empty folder to install into, with room beside it for data and scratch files. */
export function operatorFolder() {
  const base = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "paperstreet install-")));
  const [folder, home] = ["school", "home"].map((name) => path.join(base, name));
  for (const made of [folder, home]) fs.mkdirSync(made);
  fs.chmodSync(base, 0o755);
  fs.chmodSync(home, 0o777);
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  const asOwner = { env: { ...terminalEnv(), DATA_DIR: path.join(home, "data") } };
  let user = asOwner;

  return {
    base,
    folder,
    installed: path.join(folder, "node_modules", "paperstreet"),
    install: (...args) =>
      runIn(folder, "npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...args]),
    async clone(...args) {
      fs.rmSync(path.join(folder, "package.json"));
      await runIn(folder, "git", ["clone", "--quiet", ...args, "."]);
    },
    paperstreet: (...args) => runIn(folder, "npx", [...PAPERSTREET, ...args], user),
    node: (program) =>
      runIn(folder, process.execPath, ["--input-type=module", "-e", program], user),
    serve: (command = ["npx", ...PAPERSTREET]) => serve(folder, user, command),

    /** Runs `work` as a user who cannot write to the folder. No mode stops root, so it steps down. */
    async whileReadOnly(work) {
      await runIn(base, "chmod", ["-R", "a+rX,a-w", folder]);
      if (process.getuid() === 0) user = { ...NOBODY, env: { ...asOwner.env, HOME: home } };
      try {
        await work();
      } finally {
        user = asOwner;
        await runIn(base, "chmod", ["-R", "u+w", folder]);
      }
    },

    remove: () => fs.rmSync(base, { recursive: true, force: true }),
  };
}
