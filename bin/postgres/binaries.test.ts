import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "@/test/scratch-folder";
import { findInstalledBinaries } from "./binaries";

function folderWith(script, programs = ["postgres", "initdb"]) {
  const folder = scratchFolder();
  for (const program of programs)
    writeFileSync(path.join(folder, program), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return folder;
}

test("only a whole, working PostgreSQL 17 counts as installed", async () => {
  const version = (number) => `echo 'postgres (PostgreSQL) ${number}'`;
  const unfit = [
    "",
    scratchFolder(),
    folderWith(version("15.17 (Debian 15.17-0+deb12u1)")),
    folderWith(version("18.1")),
    folderWith(`${version("17.10")}; exit 1`),
    folderWith(version("17.10"), ["postgres"]),
    path.relative(process.cwd(), folderWith(version("17.10"))),
  ];
  const fit = folderWith(version("17.6 (Debian 17.6-0+deb13u1)"));

  expect(await findInstalledBinaries(unfit, null)).toBeUndefined();
  expect(await findInstalledBinaries([...unfit, fit], null)).toBe(fit);
});
