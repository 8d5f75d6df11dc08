import { randomBytes } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ADMIN_ENV } from "@/test/admin-account";
import { admin, signUp, succeeded } from "@/test/player";
import { playing } from "@/test/replay";
import { runCommand } from "@/test/run-command";
import { emptyDatabase } from "@/test/scratch-database";
import { scratchFolder } from "@/test/scratch-folder";
import { sql } from "@/test/sql";
import { startInstall } from "@/test/start-install";
import { withToken } from "@/test/tokens";

const SLOWLY = { timeout: 30_000 };

async function started(options) {
  const install = await startInstall(options);
  onTestFinished(() => install.stop());
  return { ...install, boss: await admin(install.url) };
}

async function untilMade(boss, count) {
  const read = async () => succeeded(await boss.get("/backups"));
  await expect.poll(read, SLOWLY).toMatchObject({ running: false, backups: { length: count } });
  return read();
}

test("a start makes a backup, an admin makes and downloads another, and that one restores", async () => {
  const { url, databaseUrl, dataDir, boss } = await started({ env: ADMIN_ENV });
  const folder = path.join(dataDir, "backups");
  expect(await untilMade(boss, 1)).toMatchObject({
    automatic: true,
    folder,
    failure: null,
    backups: [{ kind: "DAILY" }],
  });
  const player = await signUp({}, url);
  const trade = succeeded(await playing(player).trade("BUY", 3, "KO"));
  // So that the file takes several reads.
  const noise = randomBytes(600_000).toString("base64");
  await sql(`CREATE TABLE noise AS SELECT '${noise}' AS text`, [], databaseUrl);
  const asked = await boss.post("/backups");
  expect([asked.status, asked.body.running]).toEqual([202, true]);
  const [{ name, kind, bytes, links }] = (await untilMade(boss, 2)).backups;
  expect(kind).toBe("MANUAL");

  expect((await boss.send("HEAD", links[0].href)).headers.get("content-length")).toBe(`${bytes}`);
  const download = await boss.get(links[0].href);
  expect(Object.fromEntries(download.headers)).toMatchObject({
    "content-disposition": `attachment; filename="paper-street-${name}"`,
    "cache-control": "no-store",
  });
  expect(download.bytes.equals(readFileSync(path.join(folder, name)))).toBe(true);
  expect(succeeded(await boss.get("/audit-records")).content).toMatchObject([
    { action: "BACKUP_DOWNLOADED", actorId: boss.id, detail: { name } },
  ]);

  const [file, DATA_DIR] = [path.join(scratchFolder(), "saved.backup"), scratchFolder()];
  writeFileSync(file, download.bytes);
  expect(await runCommand(["restore", file], { DATA_DIR })).toMatchObject({ exitCode: 0 });
  const copy = await started({ dataDir: DATA_DIR });
  expect(succeeded(await copy.boss.get(`/actions/transactions/${trade.id}`))).toMatchObject({
    userId: player.id,
    ticker: "KO",
    quantity: "3",
  });
}, 120_000);

test("an admin's token gets no backup, and no name leads to another file", async () => {
  const boss = await admin();
  const { backups } = succeeded(await boss.get("/backups"));
  const { name } = backups.find(({ kind }) => kind === "DAILY");
  const bot = await withToken(boss, "TRADE");
  onTestFinished(() => boss.delete(`/tokens/${bot.tokenId}`));
  const answers = [bot.get("/backups"), bot.post("/backups"), bot.get(`/backups/${name}`)];
  expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([403, 403, 403]);

  for (const other of ["../database-url", "..\\database-url", `../backups/${name}`, `${name}:x`]) {
    const { status, body } = await boss.get(`/backups/${encodeURIComponent(other)}`);
    expect([status, body.i18nKey], other).toEqual([404, "error.api.backup.not.found"]);
  }
});

test("with the operator's own database none is made", async () => {
  const { boss } = await started({ env: { ...ADMIN_ENV, DATABASE_URL: await emptyDatabase() } });
  expect(succeeded(await boss.get("/backups"))).toMatchObject({ automatic: false, backups: [] });
  const { status, body } = await boss.post("/backups");
  expect([status, body.i18nKey]).toEqual([409, "error.api.backup.not.automatic"]);
});
