import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";
import { offerSettingsFile } from "../settings/settings-file.mjs";
import { withInstallLock } from "./install-lock.mjs";
import { npmEnvironment } from "./npm-environment.mjs";
import { dependenciesAreStale, hasTools } from "./stale-dependencies.mjs";
import { removeUnusedFiles } from "./unused-files.mjs";

/** The commands that need the devDependencies. */
const TOOL_COMMANDS = ["dev", "test", "install-tools"];
/** No dependency needs its install script, and npm's scripts fail on Windows in a folder with "&". */
const INSTALL = "npm ci --ignore-scripts --no-audit --no-fund --loglevel=error";

/**
 * @param {string} root
 * @param {boolean} withTools
 * @returns {void}
 */
function install(root, withTools) {
  console.log("Installing dependencies (a minute or two)...");
  const { status } = spawnSync(`${INSTALL} ${withTools ? "--include=dev" : "--omit=dev"}`, {
    cwd: root,
    shell: true,
    stdio: ["ignore", "ignore", "inherit"],
    env: npmEnvironment(root, process.env),
  });
  if (status !== 0) {
    throw new Error(
      "The dependencies could not be installed; npm says why above. This step needs the internet.\n" +
        "Behind a school's proxy or filter, edit paperstreet-settings.txt: see docs/proxies.md.",
    );
  }
  if (!withTools) removeUnusedFiles(path.join(root, "node_modules"));
}

/** @returns {boolean} */
function canLoadTypeScript() {
  try {
    return Boolean(createRequire(import.meta.url).resolve("tsx"));
  } catch {
    return false;
  }
}

/**
 * Installs what the command needs and the folder lacks, or ends the process saying why it cannot.
 *
 * @param {string} root
 * @param {readonly string[]} args
 * @returns {Promise<void>}
 */
export async function prepareFolder(root, args) {
  const command = args.find((arg) => !arg.startsWith("-")) ?? "start";
  // npm runs "prepare" as part of an install, which must not start another.
  if (process.env.npm_lifecycle_event === "prepare") {
    // npx runs it in a clone with nothing installed, and then runs the command that does install.
    if (!canLoadTypeScript()) process.exit(0);
    return;
  }
  try {
    if (command === "classroom") offerSettingsFile(root, process.env);
    const needsTools = TOOL_COMMANDS.includes(command);
    if (!dependenciesAreStale(root, needsTools)) return;
    await withInstallLock(root, () => {
      // A developer's `npm start` must not take the tools away.
      if (dependenciesAreStale(root, needsTools)) install(root, needsTools || hasTools(root));
    });
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
}
