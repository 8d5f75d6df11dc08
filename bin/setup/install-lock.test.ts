import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, it, vi } from "vitest";
import { scratchFolder } from "@/test/scratch-folder";
import { withInstallLock } from "./install-lock.mjs";

function lockedBy(pid) {
  const root = scratchFolder();
  const file = path.join(root, ".installing");
  fs.writeFileSync(file, String(pid));
  return { root, file };
}

it("waits for a living holder", async () => {
  const { root, file } = lockedBy(process.pid);
  const work = vi.fn();
  const done = withInstallLock(root, work);
  expect(work).not.toHaveBeenCalled();
  fs.rmSync(file);
  await done;
  expect(work).toHaveBeenCalledOnce();
});

it("takes over from a holder that has ended, and lets go after a failure", async () => {
  const { root, file } = lockedBy(spawnSync(process.execPath, ["--version"]).pid);
  const fail = () => {
    throw new Error("No internet");
  };
  await expect(withInstallLock(root, fail)).rejects.toThrow("No internet");
  expect(fs.existsSync(file)).toBe(false);
});
