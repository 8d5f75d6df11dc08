import { rmSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { PROJECT_ROOT } from "@/bin/project-root";
import { operatorFolder, runIn } from "./operator-folder";
import { playAndStop } from "./play-and-stop";

const operator = operatorFolder();
afterAll(operator.remove);

/** A new repository with the working tree as its one commit, whether or not the project has one. */
async function commitWorkingTree(repository) {
  await runIn(operator.base, "git", ["init", "--quiet", "--bare", repository]);
  const settings = ["user.name=Test", "user.email=test@example.org", "commit.gpgSign=false"];
  const git = (...args) =>
    runIn(PROJECT_ROOT, "git", [
      ...[`--git-dir=${repository}`, `--work-tree=${PROJECT_ROOT}`],
      ...settings.flatMap((setting) => ["-c", setting]),
      ...args,
    ]);
  await git("add", "--all");
  await git("commit", "--quiet", "--no-verify", "--message=The working tree");
}

beforeAll(async () => {
  const repository = path.join(operator.base, "paperstreet.git");
  await commitWorkingTree(repository);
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
