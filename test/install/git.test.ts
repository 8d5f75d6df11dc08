import { rmSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { operatorFolder } from "./operator-folder";
import { playAndStop } from "./play-and-stop";
import { commitWorkingTree } from "./working-tree";

const operator = operatorFolder();
afterAll(operator.remove);

beforeAll(async () => {
  const repository = await commitWorkingTree(operator.base);
  await operator.install(`git+${pathToFileURL(repository).href}`);
});

test("the client is there before any start", async () => {
  const program = `console.log(typeof (await import("paperstreet/client")).createClient)`;
  expect(await operator.node(program)).toBe("function\n");
});

test("a user who cannot write the missing build is told what to do", () =>
  operator.whileReadOnly(() =>
    expect(operator.paperstreet("build")).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/not built yet.*permission denied.*paperstreet build/),
    }),
  ));

test("the first start builds all that is missing, and the next nothing", async () => {
  // This is the package as it comes when npm skips "prepare".
  rmSync(path.join(operator.installed, "dist"), { recursive: true });
  const server = await operator.serve();
  expect(server.output()).toMatch(/Building the API client.*Building the app/s);
  await playAndStop(operator, server);
  expect(await operator.paperstreet("build")).toBe("");
});
