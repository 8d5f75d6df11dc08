import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";

const LOG_AT_EACH_LEVEL = `
  const { log } = await import("./lib/server/1-runtime/log/log.ts");
  for (const level of ["debug", "info", "warn", "error"]) log[level](level);`;

test.each([
  ["", ["info", "warn", "error"]],
  ["error", ["error"]],
  // The command words a faulty setting; loading the log must not throw first.
  ["loud", ["info", "warn", "error"]],
])("LOG_LEVEL=%s writes %j to a pipe", async (LOG_LEVEL, messages) => {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--import=tsx", "--input-type=module", "-e", LOG_AT_EACH_LEVEL],
    { env: { ...process.env, LOG_LEVEL }, timeout: 60_000 },
  );
  expect(stdout.match(/.+/g).map((line) => JSON.parse(line).msg)).toEqual(messages);
});
