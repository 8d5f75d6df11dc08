import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { findInstalledBinaries } from "./binaries";

const root = mkdtempSync(path.join(tmpdir(), "paperstreet-binaries-"));
afterAll(() => rmSync(root, { recursive: true }));

function folderWith(name, script, programs = ["postgres", "initdb"]) {
  const folder = path.join(root, name);
  mkdirSync(folder);
  for (const program of programs)
    writeFileSync(path.join(folder, program), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return folder;
}

test("only a whole, working PostgreSQL 17 counts as installed", async () => {
  const version = (number) => `echo 'postgres (PostgreSQL) ${number}'`;
  const unfit = [
    "",
    path.join(root, "missing"),
    folderWith("older", version("15.17 (Debian 15.17-0+deb12u1)")),
    folderWith("newer", version("18.1")),
    folderWith("broken", `${version("17.10")}; exit 1`),
    folderWith("partial", version("17.10"), ["postgres"]),
    path.relative(process.cwd(), folderWith("relative", version("17.10"))),
  ];
  const fit = folderWith("fit", version("17.6 (Debian 17.6-0+deb13u1)"));

  expect(await findInstalledBinaries(unfit, null)).toBeUndefined();
  expect(await findInstalledBinaries([...unfit, fit], null)).toBe(fit);
});
