import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";

const LOG_AND_EXIT = `
  const { log } = await import("./lib/server/1-runtime/log/log.ts");
  const { closeLog } = await import("./lib/server/1-runtime/log/close-log.ts");
  log.error("first");
  log.error("last");
  await closeLog();
  process.exit(7);`;

const start = () =>
  spawn(process.execPath, ["--import=tsx", "--input-type=module", "-e", LOG_AND_EXIT], {
    timeout: 60_000,
    killSignal: "SIGKILL",
  });

test("the last lines are written, and a process whose reader has gone still ends", async () => {
  const [read, unread] = [start(), start()];
  unread.stdout.destroy();
  const [output, [exitCode]] = await Promise.all([text(read.stdout), once(unread, "exit")]);
  expect(output).toMatch(/"first".*\n.*"last"/);
  expect(exitCode).toBe(7);
});
