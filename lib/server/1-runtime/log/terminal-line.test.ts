import { expect, it } from "vitest";
import { terminalLine } from "./terminal-line";

const time = new Date(2026, 0, 5, 9, 30, 7).toISOString();
const lineOf = (entry) => terminalLine(JSON.stringify({ time, ...entry }));

it("gives the local time, the level, the message and the fields", () => {
  expect(lineOf({ level: 40, reason: "no route", delayMs: 250, msg: "it stopped" })).toBe(
    '09:30:07 WARN it stopped reason="no route" delayMs=250\n',
  );
});

it("gives an error's first frames and its cause, and no control character", () => {
  const cause = { type: "TypeError", message: "in\u001b[2J\nner" };
  const err = { type: "Error", message: "outer", stack: ["a", "b", "c", "d"], cause };
  expect(lineOf({ level: 50, err, msg: "failed" }).split("\n")).toEqual([
    "09:30:07 ERROR failed",
    "  Error: outer",
    "    at a",
    "    at b",
    "    at c",
    "  TypeError: in [2J ner",
    "",
  ]);
});
