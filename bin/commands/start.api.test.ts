import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import pg from "pg";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { killPostgres } from "@/test/faults/kill-postgres";
import { runCommand } from "@/test/run-command";
import {
  type Install,
  type InstallOptions,
  StartFailure,
  startInstall,
} from "@/test/start-install";
import { readSavedUrl } from "../postgres/saved-url";
import { freePort, LOOPBACK, probePort } from "../process/ports";

const ADMIN = { ADMIN_USERNAME: "principal", ADMIN_PASSWORD: "a-long-enough-password" };
const PATIENTLY = { timeout: 60_000, interval: 100 };
const BUSY_FOR_A_MINUTE = `DO $$ BEGIN
  WHILE clock_timestamp() < now() + interval '1 minute' LOOP END LOOP; END $$`;
const SETUP_LINK = /http:\/\/127\.0\.0\.1:\d+\/setup\?token=\S{16,}/;

/** Only its owner can enter it, as with /root, and its name has a space. */
function closedFolder(): string {
  const folder = fs.mkdtempSync(path.join(tmpdir(), "paperstreet test-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function start(options?: InstallOptions): Promise<Install> {
  const install = await startInstall(options);
  onTestFinished(async () => void (await install.stop()));
  return install;
}

async function refusal(options: InstallOptions): Promise<string> {
  const failure = await start(options).catch((error: unknown) => error);
  if (!(failure instanceof StartFailure)) throw new Error("The install was not refused.");
  expect(failure.exitCode).toBe(1);
  return failure.output.trim();
}

async function query({ databaseUrl }: { databaseUrl: string }, sql: string): Promise<unknown[]> {
  const client = new pg.Client(databaseUrl).on("error", () => undefined);
  await client.connect();
  return client
    .query(sql)
    .then(({ rows }) => rows)
    .finally(() => client.end());
}

async function readyStatus({ url }: Install): Promise<number> {
  return (await fetch(`${url}/api/ready`)).status;
}

function postgresPid({ dataDir }: Install): number {
  return Number.parseInt(fs.readFileSync(path.join(dataDir, "postgres/postmaster.pid"), "utf8"));
}

describe("a start that cannot work ends with one sentence", () => {
  it("for a taken port", async () => {
    const port = await freePort();
    const occupant = net.createServer().listen(port, LOOPBACK);
    onTestFinished(() => void occupant.close());
    await once(occupant, "listening");
    expect(await refusal({ env: { PORT: String(port) } })).toBe(
      `Port ${port} is already in use; stop the program that has it, or set PORT to another.`,
    );
  });

  it("for a data folder that cannot be made", async () => {
    const file = path.join(closedFolder(), "file");
    fs.writeFileSync(file, "");
    expect(await refusal({ dataDir: path.join(file, "data") })).toMatch(
      /^Cannot write to the data folder .*data \(a part of the path is a file\); set DATA_DIR .*\.$/,
    );
  });

  it.runIf(process.platform === "linux")(
    "for a data folder that even root cannot make",
    async () => {
      expect(await refusal({ dataDir: "/proc/data" })).toMatch(
        /^Cannot write to the data folder .*\.$/,
      );
    },
  );

  it.skipIf(process.getuid?.() === 0)("for a read-only data folder", async () => {
    const dataDir = closedFolder();
    fs.chmodSync(dataDir, 0o500);
    expect(await refusal({ dataDir })).toMatch(/^Cannot write to .* \(permission denied\); .*\.$/);
  });

  it("for a bad setting", async () => {
    expect(await refusal({ env: { RATE_LIMITS: "maybe" } })).toBe("RATE_LIMITS must be on or off.");
  });

  it("for a database that is not there, without showing its password", async () => {
    const host = `${LOOPBACK}:${await freePort()}`;
    expect(await refusal({ env: { DATABASE_URL: `postgresql://me:secret@${host}/db` } })).toBe(
      `Cannot use the database at ${host} (the connection was refused); check DATABASE_URL.`,
    );
  });

  it("for an admin password that is too short", async () => {
    const output = await refusal({ env: { ...ADMIN, ADMIN_PASSWORD: "short" } });
    const lines = output.split("\n").filter((line) => !line.endsWith("..."));
    expect(lines).toEqual([expect.stringContaining("ADMIN_PASSWORD")]);
  });
});

describe("an install", () => {
  it("runs beside another, but never on the same folder", async () => {
    const [first, second] = await Promise.all([start(), start({ env: ADMIN })]);
    expect(await refusal({ dataDir: first.dataDir })).toMatch(
      /^The data folder .* is in use by another running Paper Street; .*\.$/,
    );
    expect([await readyStatus(first), await readyStatus(second)]).toEqual([200, 200]);
    await query(first, "CREATE TABLE note ()");
    expect(await query(second, "SELECT to_regclass('note') AS found")).toEqual([{ found: null }]);
    expect(first.output()).toMatch(SETUP_LINK);
    expect(second.output()).not.toMatch(SETUP_LINK);
  });

  it.skipIf(process.platform === "win32")(
    "takes flags and a settings file, and opens the browser, also when started again",
    async () => {
      const folder = closedFolder();
      const [file, opened] = ["settings.txt", "opened"].map((name) => path.join(folder, name));
      fs.writeFileSync(file, "DATA_DIR=data\r\nPORT=1\r\n");
      for (const opener of ["open", "xdg-open"]) {
        const script = `#!/bin/sh\necho "$1" > '${opened}'`;
        fs.writeFileSync(path.join(folder, opener), script, { mode: 0o755 });
      }
      const expectOpened = (address: RegExp | string) =>
        expect.poll(() => fs.readFileSync(opened, "utf8"), PATIENTLY).toMatch(address);
      const env = { PAPERSTREET_SETTINGS_FILE: file, PATH: `${folder}:${process.env.PATH}` };
      const port = String(await freePort());
      const flags = ["--port", port, "--host", LOOPBACK, "--open"];

      await start({ env: { ...env, DATA_DIR: " " }, dataDir: path.join(folder, "data"), flags });
      expect(fs.readdirSync(path.join(folder, "data"))).toContain("postgres");
      await expectOpened(SETUP_LINK);

      const url = `http://${LOOPBACK}:${port}`;
      expect(await runCommand(["classroom", ...flags], env)).toMatchObject({
        exitCode: 0,
        stdout: `Paper Street is already running at ${url}\n`,
      });
      await expectOpened(`${url}/\n`);
    },
  );

  it("keeps its database to itself, and serves another that names it in DATABASE_URL", async () => {
    const owner = await start();
    expect(fs.statSync(path.join(owner.dataDir, "database-url")).mode & 0o777).toBe(0o600);
    expect(await query(owner, "SHOW listen_addresses")).toEqual([{ listen_addresses: LOOPBACK }]);
    const guessed = Object.assign(new URL(owner.databaseUrl), { password: "password" });
    await expect(query({ databaseUrl: guessed.href }, "SELECT 1")).rejects.toThrow(/password/);

    const guest = await start({ env: { DATABASE_URL: owner.databaseUrl } });
    expect(await readyStatus(guest)).toBe(200);
    expect(fs.readdirSync(guest.dataDir)).toEqual([]);
  });

  it("stops everything on Ctrl-C with a stream open, and has its data after a restart", async () => {
    const dataDir = path.join(closedFolder(), "data");
    const before = await start({ dataDir });
    await query(before, "CREATE TABLE note AS SELECT lower('ÉTÉ') AS text");
    const stream = await fetch(`${before.url}/api/stream?tickers=AAPL`);
    expect(stream.headers.get("content-type")).toContain("text/event-stream");
    const streamEnded = stream.text().catch(() => "");

    expect(await before.stop("SIGINT")).toBe(0);
    await streamEnded;
    for (const address of [before.url, before.databaseUrl]) {
      const port = Number(new URL(address).port);
      expect(await probePort(port, LOOPBACK)).toBe(port);
    }

    const after = await start({ dataDir });
    expect(await query(after, "SELECT text FROM note")).toEqual([{ text: "été" }]);
    expect(after.output()).not.toMatch(/Creating|Building|Generating|Installing/);
  });

  it("needs no hand after SIGKILL for itself, its database or both", async () => {
    const dataDir = closedFolder();
    const pidFile = path.join(dataDir, "postgres/postmaster.pid");
    // As a start leaves it that is killed while it creates the database.
    fs.mkdirSync(path.join(dataDir, "postgres.new-killed/base"), { recursive: true });
    await (await start({ dataDir })).stop("SIGKILL");
    expect(fs.readdirSync(dataDir)).not.toContain("postgres.new-killed");

    const install = await start({ dataDir });
    expect(install.output()).toContain("Stopping the database that an earlier run left behind");
    await query(install, "CREATE TABLE note AS SELECT 1 AS id");
    const pidRecord = fs.readFileSync(pidFile, "utf8");
    const servesAgain = (url: string) =>
      vi.waitFor(async () => {
        expect(await query({ databaseUrl: url }, "SELECT id FROM note")).toEqual([{ id: 1 }]);
        expect(await readyStatus(install)).toBe(200);
      }, PATIENTLY);

    // A backend that only computes never notices that its server is gone.
    const busy = query(install, BUSY_FOR_A_MINUTE).catch(() => "killed");
    const running = `SELECT FROM pg_stat_activity WHERE query LIKE 'DO %'`;
    await vi.waitUntil(async () => (await query(install, running)).length > 0, PATIENTLY);
    process.kill(postgresPid(install), "SIGKILL");
    expect(await busy).toBe("killed");
    await servesAgain(install.databaseUrl);

    await killPostgres(dataDir);
    const occupant = net.createServer((socket) => socket.destroy());
    onTestFinished(() => void occupant.close());
    const port = Number(new URL(install.databaseUrl).port);
    await vi.waitFor(() => once(occupant.listen(port, LOOPBACK), "listening"), { interval: 5 });
    await vi.waitUntil(() => String(readSavedUrl(dataDir)) !== install.databaseUrl, PATIENTLY);
    await servesAgain(String(readSavedUrl(dataDir)));

    await install.stop("SIGKILL");
    await killPostgres(dataDir);
    // The recorded id is now this process's, and a signal to it would end the test.
    fs.writeFileSync(pidFile, pidRecord.replace(/^\d+/, String(process.pid)));
    expect(await query(await start({ dataDir }), "SELECT id FROM note")).toEqual([{ id: 1 }]);
    const oldLog = fs.readFileSync(path.join(dataDir, "postgres.log.1"), "utf8");
    expect(oldLog.match(/ready to accept connections/g)).toHaveLength(3);
  });
});
