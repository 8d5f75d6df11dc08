import { mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "@/test/scratch-folder";
import { adviceOnLetters, reachesPostgresAsUtf8, shortPathIn } from "./windows-paths";

test.each([
  ["win32", "C:\\Users\\Ann Lee", true],
  ["win32", "C:\\Users\\José", false],
  ["darwin", "/Users/José", true],
  ["linux", `/home/${Buffer.from("José", "latin1").toString()}`, false],
] as const)("on %s, %s reaches PostgreSQL as UTF-8: %s", (platform, folder, expected) => {
  expect(reachesPostgresAsUtf8(folder, platform)).toBe(expected);
});

test("a short path counts only if it is ASCII and leads to the same folder", () => {
  const parent = scratchFolder();
  const [folder, lookalike, short] = ["Łukasz", "Lukasz", "UKASZ~1"].map((name) =>
    path.join(parent, name),
  );
  mkdirSync(folder);
  mkdirSync(lookalike);
  symlinkSync(folder, short);
  const wrong = [folder, lookalike, path.join(parent, "gone")]
    .map((each) => `"${each}"\r\n`)
    .join("");
  expect(shortPathIn(wrong, folder)).toBeUndefined();
  expect(shortPathIn(`${wrong}"${short}/"\r\n`, folder)).toBe(short);
});

test("on Windows a failure names each folder whose letters may be the cause", () => {
  const folders = ["C:\\José", "C:\\Plain", "D:\\Łukasz"];
  expect(adviceOnLetters(folders, "win32")).toContain("in C:\\José and D:\\Łukasz; keep");
  expect(adviceOnLetters(["C:\\Plain"], "win32")).toBe("");
  expect(adviceOnLetters(folders, "linux")).toBe("");
});
