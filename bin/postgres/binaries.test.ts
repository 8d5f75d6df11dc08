import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "@/test/scratch-folder";
import { findInstalledBinaries, foldersToSearch } from "./binaries";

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

test("on Windows the program to look for is initdb.exe", async () => {
  const folder = folderWith("echo 'postgres (PostgreSQL) 17.6'", ["postgres", "initdb.exe"]);
  expect(await findInstalledBinaries([folder], null, "win32")).toBe(folder);
  expect(await findInstalledBinaries([folder], null, "linux")).toBeUndefined();
});

test("the PATH is searched first, and then the installer's folder", () => {
  const env = { PATH: 'C:\\Windows;"D:\\My Tools"', ProgramFiles: "E:\\Programme" };
  expect(foldersToSearch("win32", env)).toEqual([
    "C:\\Windows",
    "D:\\My Tools",
    "E:\\Programme\\PostgreSQL\\17\\bin",
  ]);
  expect(foldersToSearch("linux", { PATH: "/a:/b" })).toEqual([
    "/a",
    "/b",
    "/usr/lib/postgresql/17/bin",
  ]);
});
