#!/usr/bin/env node
// Runs before any dependency is installed, so it is plain JavaScript on Node's own modules.
import { spawnSync } from "node:child_process";
import { register as registerHook } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { dependenciesAreStale } from "./setup/stale-dependencies.mjs";

const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));

/**
 * @param {string} sentence
 * @returns {never}
 */
function fail(sentence) {
  console.error(sentence);
  process.exit(1);
}

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  fail(`Paper Street needs Node.js 20.19 or later, and this is ${process.versions.node}.`);
}

// npm runs "prepare" as part of an install, which must not start another.
if (process.env.npm_lifecycle_event !== "prepare" && dependenciesAreStale(root)) {
  console.log("Installing dependencies...");
  // Without --include=dev, NODE_ENV=production would leave out what `npm test` needs.
  const install = spawnSync("npm ci --include=dev --no-audit --no-fund --loglevel=error", {
    cwd: root,
    shell: true,
    stdio: ["ignore", "ignore", "inherit"],
    env: { ...process.env, CHECKPOINT_DISABLE: "1" },
  });
  if (install.status !== 0) fail("The dependencies could not be installed; npm says why above.");
}

const { register } = await import("tsx/esm/api");
register({ tsconfig: path.join(root, "tsconfig.json") });
if (root.split(path.sep).includes("node_modules")) {
  registerHook("./setup/alias-hook.mjs", import.meta.url);
}
const { main } = await import("./main.js");
await main(process.argv.slice(2));
