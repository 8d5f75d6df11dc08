import { expect, test } from "vitest";
import { reachesPostgresAsUtf8 } from "./windows-paths";

test.each([
  ["win32", "C:\\Users\\Ann Lee", true],
  ["win32", "C:\\Users\\José", false],
  ["darwin", "/Users/José", true],
  ["linux", `/home/${Buffer.from("José", "latin1").toString()}`, false],
] as const)("on %s, %s reaches PostgreSQL as UTF-8: %s", (platform, folder, expected) => {
  expect(reachesPostgresAsUtf8(folder, platform)).toBe(expected);
});
