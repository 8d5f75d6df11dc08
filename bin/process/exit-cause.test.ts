import { expect, test } from "vitest";
import { exitCause } from "./exit-cause";
import { runProgram } from "./run-program";

// Node gives Windows' status as an unsigned number, and some programs pass it on as a signed one.
test.each([3_221_225_781, -1_073_741_515])("exit code %i names the Visual C++ runtime", (code) => {
  expect(exitCause("postgres", code, null)).toMatch(
    /^Windows cannot run postgres: .* is missing \(0xC0000135\)\. Install .* Visual C\+\+ runtime from https:/,
  );
});

test("a crash on Windows is not blamed on the runtime", () => {
  expect(exitCause("initdb", 0xc0000005, null)).toBe("initdb ended with exit code 0xC0000005.");
});

test.each([
  ["exit 3", "sh ended with exit code 3."],
  ["echo no room >&2; exit 1", "no room"],
  [
    "echo begun; kill -KILL $$",
    "begun\n\nsh was ended by SIGKILL, as happens when memory runs out.",
  ],
])("the failure of `%s` has a cause to show", async (script, cause) => {
  const { ok, output } = await runProgram("sh", ["-c", script]);
  expect([ok, output.trim()]).toEqual([false, cause]);
});

test("so has a program that cannot be started", async () => {
  const missing = await runProgram("/no/such/program", []);
  expect(missing).toEqual({ ok: false, output: expect.stringMatching(/^Cannot run \/no\/such/) });
  // For this cause Node throws, where for the first it sends an event.
  const refused = await runProgram(`${process.execPath}/inside`, []);
  expect(refused).toEqual({ ok: false, output: expect.stringContaining("is a file") });
});
