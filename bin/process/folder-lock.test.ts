import { hash } from "node:crypto";
import { mkdirSync, realpathSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "@/test/scratch-folder";
import { folderName, folderNames, tryLockFolder } from "./folder-lock";

function folders(...names: string[]): string[] {
  const parent = realpathSync(scratchFolder());
  const paths = names.map((name) => path.join(parent, name));
  for (const folder of paths) mkdirSync(folder, { recursive: true });
  return paths;
}

test("on Windows a folder has one name in any letter case", () => {
  const names = folders("José", "JOSÉ", "Josy").map((folder) => folderName(folder, "win32"));
  expect(names[1]).toBe(names[0]);
  expect(names[2]).not.toBe(names[0]);
});

test.runIf(process.platform === "linux")("on Linux another case is another folder", () => {
  const [lower, upper] = folders("data", "DATA");
  expect(folderName(lower)).not.toBe(folderName(upper));
});

test("a folder keeps the name by which 0.1.0 locks it", () => {
  const [folder] = folders("Data");
  expect(folderNames(folder)).toContain(`paperstreet-${hash("sha256", folder).slice(0, 24)}`);
});

test("a locked folder is locked by every path to it, until it is released", async () => {
  const [folder] = folders("data");
  symlinkSync(folder, `${folder}-link`);
  const release = await tryLockFolder(folder);
  expect(await tryLockFolder(`${folder}-link`)).toBeNull();
  release();
  const again = await tryLockFolder(`${folder}-link`);
  expect(again).not.toBeNull();
  again();
});
