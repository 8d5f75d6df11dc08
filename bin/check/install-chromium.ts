import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import { CommandError } from "../process/command-error";
import { runProgram, runTool } from "../process/run-program";
import { findChromium, findOnPath } from "./find-chromium";

const DOWNLOAD_TIMEOUT_MS = 180_000;
const PACKAGES_TIMEOUT_MS = 600_000;

/** Each package manager's calls, in order. */
const SYSTEM_INSTALLS: Readonly<Record<string, string[][]>> = {
  "apt-get": [
    ["update"],
    ["install", "--yes", "--no-install-recommends", "chromium-headless-shell"],
  ],
  dnf: [["install", "--assumeyes", "chromium"]],
  zypper: [["--non-interactive", "install", "chromium"]],
  pacman: [["--sync", "--noconfirm", "chromium"]],
  apk: [["add", "chromium"]],
};

/** Playwright's download is of no use on a system that lacks its libraries. */
async function findDownloaded(): Promise<string | undefined> {
  const executablePath = chromium.executablePath();
  if (!existsSync(executablePath)) return undefined;
  const browser = await chromium.launch({ executablePath }).catch(() => undefined);
  await browser?.close();
  return browser && executablePath;
}

async function download(): Promise<string | undefined> {
  console.log("Downloading Chromium...");
  await runTool("playwright", ["install", "--no-shell", "chromium"], {
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  return findDownloaded();
}

async function installFromSystem(): Promise<string | undefined> {
  const found = Object.entries(SYSTEM_INSTALLS).find(([name]) => findOnPath(name));
  if (found === undefined) return undefined;
  const [manager, calls] = found;
  console.log(`Installing Chromium with ${manager}...`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const options = { env, timeout: PACKAGES_TIMEOUT_MS };
  for (const args of calls) {
    const { ok, output } =
      process.getuid?.() === 0
        ? await runProgram(manager, args, options)
        : await runProgram("sudo", ["-n", manager, ...args], options);
    if (!ok) console.error(output.trim());
  }
  return findChromium();
}

/** The path of a Chromium, which is installed first if the machine has none. */
export async function ensureChromium(): Promise<string> {
  const found =
    findChromium() ?? (await findDownloaded()) ?? (await download()) ?? (await installFromSystem());
  if (found !== undefined) return found;
  throw new CommandError(
    "No Chromium was found and none could be installed; install Chromium or Chrome, and put it on the PATH or set CHROMIUM_PATH.",
  );
}
