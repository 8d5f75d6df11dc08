import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { contentsOf, emptyDatabase, olderDatabase, tableNames } from "@/test/scratch-database";
import { scratchFolder } from "@/test/scratch-folder";
import { sql } from "@/test/sql";
import { writeBackupFile } from "../backup/backup-file";
import { inspectBackup } from "../backup/read-manifest";
import { restore } from "../backup/restore";
import { knownMigrations, readMigration } from "../postgres/migrations";
import { migrate } from "./migrate";

async function recorded(url) {
  const rows = await sql("SELECT migration_name FROM _prisma_migrations ORDER BY 1", [], url);
  return rows.map((row) => row.migration_name);
}

test("no migration has a statement that is unsafe within one long transaction", () => {
  for (const name of knownMigrations()) {
    expect(readMigration(name), name).not.toMatch(/^(BEGIN|COMMIT);|CONCURRENTLY|ADD VALUE/im);
  }
});

test("servers that start together apply each migration once, and a new database needs no backup", async () => {
  const [url, folder] = [await emptyDatabase(), scratchFolder()];
  await Promise.all([migrate(url, folder), migrate(url, null), migrate(url, null)]);
  await migrate(url, folder);
  expect(await recorded(url)).toEqual(knownMigrations());
  expect(readdirSync(folder)).toEqual([]);
});

test("a migration that fails undoes those before it too, and all run at the next start", async () => {
  const url = await olderDatabase();
  await sql(`CREATE TABLE "PersonalToken" (id int)`, [], url);
  const before = await contentsOf(url);
  await expect(migrate(url, null)).rejects.toThrow(/_tokens: relation "PersonalToken" already/);
  expect(await contentsOf(url)).toEqual(before);

  await sql(`DROP TABLE "PersonalToken"`, [], url);
  await migrate(url, null);
  expect(await recorded(url)).toEqual(knownMigrations());
});

test("another program's database is refused", async () => {
  const url = await emptyDatabase();
  await sql("CREATE TABLE library_loans (id int)", [], url);
  await expect(migrate(url, null)).rejects.toThrow(/is not empty/);
  expect(await tableNames(url)).toEqual(["library_loans"]);
});

test("a newer version's database is refused, though this one has migrations that it lacks", async () => {
  const url = await olderDatabase();
  await sql("INSERT INTO _prisma_migrations VALUES ('x', 'x', now(), '2999_later')", [], url);
  const before = await recorded(url);
  await expect(migrate(url, null)).rejects.toThrow(/newer Paper Street .*2999_later/);
  expect(await recorded(url)).toEqual(before);
});

test("an upgrade first makes a backup, which this version restores, and keeps three", async () => {
  const [url, dataDir] = [await olderDatabase(), scratchFolder()];
  const backups = path.join(dataDir, "backups");
  const old = [1, 2, 3].map((day) => `before-upgrade-2001010${day}T000000Z.backup`);
  mkdirSync(backups);
  for (const name of [...old, `${old[2]}.0a.partial`, "own.backup"]) {
    await writeBackupFile(path.join(backups, name), Readable.from(["rows"]));
  }
  const before = await recorded(url);
  await migrate(url, dataDir);

  const names = readdirSync(backups).sort();
  expect(names).toEqual([old[1], old[2], expect.stringMatching(/Z-0\.backup$/), "own.backup"]);
  const file = path.join(backups, names[2]);
  expect((await inspectBackup(file)).migrations).toEqual(before);
  const copy = await emptyDatabase();
  await restore(copy, file);
  expect(await sql(`SELECT "plainName" FROM "User"`, [], copy)).toEqual([{ plainName: "elan" }]);
  expect(await contentsOf(copy)).toEqual(await contentsOf(url));
});

test("without its backup there is no upgrade", async () => {
  const [url, dataDir] = [await olderDatabase(), scratchFolder()];
  writeFileSync(path.join(dataDir, "backups"), "");
  const before = await recorded(url);
  await expect(migrate(url, dataDir)).rejects.toThrow(/Cannot back up .* was not updated/);
  expect(await recorded(url)).toEqual(before);
});
