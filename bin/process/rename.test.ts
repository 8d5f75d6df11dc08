import { existsSync, writeFileSync } from "node:fs";
import { rename } from "node:fs/promises";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { scratchFolder } from "@/test/scratch-folder";
import { renameWhenFree } from "./rename";

// Only Windows refuses to rename an open file.
vi.mock("node:fs/promises", { spy: true });

const HELD = Object.assign(new Error("held"), { code: "EPERM" });

function heldFor(tries: number): string {
  const file = path.join(scratchFolder(), "draft");
  writeFileSync(file, "");
  vi.mocked(rename).mockReset();
  for (let n = 0; n < tries; n++) vi.mocked(rename).mockRejectedValueOnce(HELD);
  return file;
}

test("a file is renamed once a virus scanner lets it go", async () => {
  const file = heldFor(2);
  await renameWhenFree(file, `${file}.done`, 200);
  expect([existsSync(file), existsSync(`${file}.done`)]).toEqual([false, true]);
});

test("the wait has an end", async () => {
  const file = heldFor(3);
  await expect(renameWhenFree(file, `${file}.done`, 200)).rejects.toBe(HELD);
});

test("another failure is not waited out", async () => {
  const file = heldFor(0);
  await expect(renameWhenFree(`${file}.none`, file, 200)).rejects.toThrow(/ENOENT/);
  expect(rename).toHaveBeenCalledOnce();
});
