import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { operatorFolder, runIn } from "./operator-folder";
import { playAndStop } from "./play-and-stop";
import { commitWorkingTree } from "./working-tree";

const operator = operatorFolder();
afterAll(operator.remove);

const inClone = (file) => path.join(operator.folder, file);
const launch = (command) => runIn(operator.folder, "node", ["bin/paperstreet.mjs", command]);

beforeAll(async () => {
  // As Git for Windows does by default.
  await operator.clone("--config=core.autocrlf=true", await commitWorkingTree(operator.base));
});

test("a Windows clone has CRLF in its own starter, and none in a program with a #! line", () => {
  const hasCrlf = (file) => readFileSync(inClone(file), "utf8").includes("\r\n");
  const files = [
    "Start on Windows.cmd",
    "Start on macOS.command",
    "bin/paperstreet.mjs",
    ".ci/run",
  ];
  expect(files.filter(hasCrlf)).toEqual(["Start on Windows.cmd"]);
});

test("npx runs a command before the first start, as a restore on a new computer needs", async () => {
  const help = await runIn(operator.folder, "npx", [
    "--no",
    "--",
    "paperstreet",
    "restore",
    "--help",
  ]);
  expect(help).toMatch(/^Installing dependencies[^]*paperstreet restore/);
  rmSync(inClone("node_modules"), { recursive: true });
});

test("npm start installs no tools, and builds and serves without them", async () => {
  await playAndStop(operator, await operator.serve(["npm", "start"]));
  const unwanted = ["vitest", "eslint", "playwright-core", "next/dist/docs"];
  expect(unwanted.filter((name) => existsSync(inClone(`node_modules/${name}`)))).toEqual([]);
  expect(await launch("build")).toBe("");
});

test("the tools are added when asked for, and a later install keeps them", async () => {
  expect(await launch("install-tools")).toContain("Installing dependencies");
  // As after a pull that changed the lockfile.
  const record = inClone("node_modules/.package-lock.json");
  const installed = JSON.parse(readFileSync(record, "utf8"));
  installed.packages["node_modules/zod"].version = "0.0.0";
  writeFileSync(record, JSON.stringify(installed));
  expect(await launch("build")).toMatch(/^Installing dependencies.*\n$/);
  const vitest = ["--no", "--", "vitest", "run", "bin/command-line.test.ts"];
  expect(await runIn(operator.folder, "npx", vitest)).toContain("passed");
});
