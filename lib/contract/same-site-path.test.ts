import { expect, test } from "vitest";
import { sameSitePath } from "./same-site-path";

test.each(["/", "/games?code=BCDF2345", "/stocks/NXT.L?game=open#chart"])("keeps %s", (path) => {
  expect(sameSitePath(path)).toBe(path);
});

test.each([
  [undefined],
  [["/games", "/account"]],
  [""],
  ["games"],
  ["https://example.org/games"],
  ["javascript:alert(1)"],
  ["//example.org/games"],
  ["/\\example.org/games"],
  ["/\t/example.org/games"],
  ["/.//example.org"],
  ["//["],
])("leads home from %j", (next) => {
  expect(sameSitePath(next)).toBe("/");
});
