#!/usr/bin/env node
// Runs before any dependency is installed, so it is plain JavaScript on Node's own modules.
// What an old Node.js could not load is imported after this check.
import "./setup/require-node.mjs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
const args = process.argv.slice(2);

async function launch() {
  const { certificatesToAdd, runAgainWith } = await import("./settings/extra-certificates.mjs");
  const certificates = certificatesToAdd(root, process.env);
  if (certificates !== null) return runAgainWith(certificates);

  const { prepareFolder } = await import("./setup/prepare-folder.mjs");
  await prepareFolder(root, args);

  const { register } = await import("tsx/esm/api");
  register({ tsconfig: path.join(root, "tsconfig.json") });
  if (root.split(path.sep).includes("node_modules")) {
    (await import("node:module")).register("./setup/alias-hook.mjs", import.meta.url);
  }
  const { main } = await import("./main.js");
  await main(args);
}

// Node.js 12, which Ubuntu 22.04 installs, cannot parse a top-level await.
launch().catch((/** @type {unknown} */ error) => {
  console.error(error instanceof Error && error.name === "SettingsError" ? error.message : error);
  process.exit(1);
});
