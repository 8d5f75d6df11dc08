import * as fs from "node:fs";
import path from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "@/lib/domain/time/time";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { emptyDatabase, olderDatabase } from "@/test/scratch-database";
import { scratchFolder } from "@/test/scratch-folder";
import { BackupFolder, RULES } from "./backup-folder";
import { backUpBeforeUpgrade } from "./before-upgrade";
import { DailyBackups } from "./daily-backups";

const system = vi.hoisted(() => ({ freeMegabytes: () => 0, locked: "", refusedRenames: 0 }));
vi.mock("node:fs", async (original) => ({
  ...(await original()),
  statfsSync: () => ({ blocks: 1e6, bsize: 2 ** 20, bavail: system.freeMegabytes() }),
}));
vi.mock("node:fs/promises", async (original) => {
  const real = await original();
  const rm = (file, options) =>
    file === system.locked ? Promise.reject(new Error("EBUSY")) : real.rm(file, options);
  const rename = (from, to) =>
    system.refusedRenames-- > 0
      ? Promise.reject(Object.assign(new Error("held"), { code: "EPERM" }))
      : real.rename(from, to);
  return { ...real, rm, rename };
});
vi.mock("@/lib/server/1-runtime/log/log", () => ({ log: { warn: vi.fn() } }));

let url, dataDir, backups;

const setClock = (localTime) => clock.advance(new Date(localTime).getTime() - clock.nowMs());
const restart = () => (backups = new DailyBackups(dataDir, () => url));
const inFolder = (name) => path.join(backups.folder, name);
const files = () => fs.readdirSync(backups.folder).sort();
const listed = async () => (await backups.list()).map(({ kind, day }) => `${kind} ${day}`);
const dailies = (...days) => days.map((day) => `DAILY ${day}`);

async function runDays(count) {
  for (let day = 0; day < count; day++) {
    clock.advance(DAY_MS);
    await backups.backUpIfDue();
  }
}

beforeEach(async () => {
  [url, dataDir] = [await olderDatabase(), scratchFolder()];
  system.freeMegabytes = () => 10_000;
  setClock("2026-06-01T10:00");
  await restart().backUpIfDue();
});

test("there is one for each day on which the server runs, however it slept or restarted", async () => {
  expect(files()).toEqual([expect.stringMatching(/^daily-\d{8}T\d{6}Z-1\.backup$/)]);
  clock.advance(13 * HOUR_MS);
  await restart().backUpIfDue();
  expect(await listed()).toEqual(dailies(1));

  // Less than 24 hours after the last: the lesson is earlier today.
  setClock("2026-06-02T08:00");
  await Promise.all([backups.backUpIfDue(), backups.backUpIfDue()]);
  expect(await listed()).toEqual(dailies(2, 1));

  setClock("2026-09-01T08:00");
  await restart().backUpIfDue();
  expect(await listed()).toEqual(dailies(3, 2, 1));
});

test("the last seven made are kept, whatever the clock said", async () => {
  setClock("2099-06-01T10:00");
  await runDays(7);
  setClock("2001-06-01T10:00");
  await runDays(3);
  expect(await listed()).toEqual(dailies(11, 10, 9, 8, 7, 6, 5));
  expect(files().map((name) => name.slice(6, 10))).toEqual([
    ...Array(3).fill("2001"),
    ...Array(4).fill("2099"),
  ]);
});

test("those on request evict no daily one, and erased data leaves when the texts say", async () => {
  await new BackupFolder(dataDir).add("BEFORE_UPGRADE", url);
  for (let press = 0; press < 5; press++) await backups.backUpNow();
  const ofFirstDay = async () => (await listed()).filter((backup) => backup.endsWith(" 1")).sort();
  await runDays(6);
  expect(await ofFirstDay()).toEqual(["BEFORE_UPGRADE 1", "DAILY 1", ...Array(3).fill("MANUAL 1")]);
  await runDays(1);
  expect(await ofFirstDay()).toEqual(["BEFORE_UPGRADE 1"]);
  await runDays(22);
  expect(await ofFirstDay()).toEqual(["BEFORE_UPGRADE 1"]);
  await runDays(1);
  expect(files()).toHaveLength(7);

  for (const language of ["en", "de", "es", "fr"]) {
    const read = (area) => JSON.parse(fs.readFileSync(`messages/${language}/${area}.json`, "utf8"));
    const texts = [
      read("account").delete.text,
      read("admin").users.consequence,
      read("rosters").delete.consequence,
    ];
    for (const text of texts)
      expect(text.match(/\d+/g).map(Number)).toEqual([RULES.DAILY.days, RULES.BEFORE_UPGRADE.days]);
  }
});

test("a half-written file neither counts nor evicts, and the user's own files stay", async () => {
  const [first] = files();
  const own = [
    "mine.backup",
    "mine.backup.0a.partial",
    `paper-street-${first}`,
    `${first}.old.backup`,
    first.replace(".backup", " - Copy.backup"),
    "daily-20010101T000000Z.backup",
  ];
  for (const name of own) fs.copyFileSync(inFolder(first), inFolder(name));
  const subfolder = "daily-20010101T000000Z-1.backup";
  fs.mkdirSync(inFolder(subfolder));
  await runDays(7);
  const [{ name: cut, bytes }] = await backups.list();
  fs.truncateSync(inFolder(cut), bytes - 1);
  fs.writeFileSync(inFolder(`${cut}.0a1b2c3d.partial`), "of a killed server");
  expect(await listed()).toEqual(dailies(7, 6, 5, 4, 3, 2));

  await backups.backUpIfDue();
  expect(await listed()).toEqual(dailies(8, 7, 6, 5, 4, 3, 2));
  const whole = (await backups.list()).map(({ name }) => name);
  expect(files()).toEqual([...own, subfolder, cut, ...whole].sort());
});

test("a disk that is nearly full is left its room, and the failure stands until a retry works", async () => {
  await runDays(6);
  const before = files();
  system.freeMegabytes = () => 256;
  await runDays(1);
  expect(backups.failure).toMatchObject({ cause: "DISK_FULL" });

  // It fills up while the file is written.
  system.freeMegabytes = () => (files().some((name) => name.endsWith(".partial")) ? 255 : 300);
  await runDays(1);
  expect(backups.failure).toMatchObject({ detail: "less than 256 MB are free" });
  expect(files()).toEqual(before);

  system.freeMegabytes = () => 300;
  clock.advance(10 * MINUTE_MS);
  await backups.backUpIfDue();
  expect(files()).toEqual(before);
  clock.advance(5 * MINUTE_MS);
  await backups.backUpIfDue();
  expect([backups.failure, (await listed())[0]]).toEqual([null, "DAILY 8"]);
});

test("a database that has lost its tables is a failure, and evicts nothing", async () => {
  url = await emptyDatabase();
  await runDays(8);
  expect(backups.failure).toMatchObject({
    cause: "OTHER",
    detail: expect.stringContaining("holds no Paper Street"),
  });
  expect(await listed()).toEqual(dailies(1));
});

test("a new file that a virus scanner holds for a moment still gets its name", async () => {
  system.refusedRenames = 2;
  await runDays(1);
  expect([backups.failure, await listed()]).toEqual([null, dailies(2, 1)]);
});

test("an old file that is locked is reported, and goes with the next backup", async () => {
  system.locked = inFolder(files()[0]);
  await runDays(8);
  expect(backups.failure).toMatchObject({ cause: "NOT_REMOVED", detail: "EBUSY" });
  expect(await listed()).toEqual(dailies(9, 8, 7, 6, 5, 4, 3, 1));
  system.locked = "";
  await runDays(1);
  expect([backups.failure, files().length]).toEqual([null, 7]);
});

test("an old file that is locked does not stop an upgrade", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  system.locked = inFolder(await new BackupFolder(dataDir).add("BEFORE_UPGRADE", url));
  for (let upgrade = 0; upgrade < 3; upgrade++) await backUpBeforeUpgrade(url, dataDir);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^Cannot delete an old .*EBUSY/)]]);
  expect(await listed()).toEqual([...Array(4).fill("BEFORE_UPGRADE 1"), "DAILY 1"]);
});
