import { readdirSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { PROJECT_ROOT } from "@/bin/project-root";
import { operatorFolder, runIn } from "./operator-folder";
import { playAndStop } from "./play-and-stop";

const operator = operatorFolder();
afterAll(operator.remove);

beforeAll(async () => {
  await runIn(PROJECT_ROOT, "npm", ["pack", "--silent", "--pack-destination", operator.base]);
  const tarball = readdirSync(operator.base).find((name) => name.endsWith(".tgz"));
  await operator.install("--ignore-scripts", path.join(operator.base, tarball));
});

test("the tarball holds the build, and no cache, source map or test", () => {
  const files = readdirSync(operator.installed, { recursive: true, encoding: "utf8" });
  expect(files).toContain(".next/BUILD_ID");
  const unwanted = /\.map$|\.test\.tsx?$|^(test|e2e|\.env.*|\.next\/(cache|dev))$/;
  const own = files.filter((file) => !file.startsWith("node_modules"));
  expect(own.filter((file) => unwanted.test(file))).toEqual([]);
});

test("it serves without building, with no install script run and from a read-only folder", () =>
  operator.whileReadOnly(async () => {
    const server = await operator.serve();
    expect(server.output()).not.toMatch(/Building|Generating/);
    await playAndStop(operator, server);
  }));

test.each(["dev", "test"])("%s says that it needs a clone", async (command) => {
  await expect(operator.paperstreet(command)).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`"${command}" needs a clone`),
  });
});
