// Slow: each test makes a cluster of its own.
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { scratchFolder } from "@/test/scratch-folder";
import { sql } from "@/test/sql";
import { freePort, LOOPBACK } from "../process/ports";
import { postgresAccount } from "./account";
import { type Cluster, createIfMissing, DATABASE_NAME } from "./cluster";
import { launchByPgCtl, type Launcher } from "./launch-server";
import { clearLeftoverServer } from "./leftover-server";
import { findPackagedBinaries } from "./packaged-binaries";
import { mayServe, readPidFile } from "./pid-file";
import { spawnServer } from "./server-process";

const PASSWORD = "abc123";
const account = postgresAccount();

/** One that PostgreSQL's account can enter. */
function openFolder(): string {
  const folder = fs.mkdtempSync(path.join(tmpdir(), "paperstreet test-"));
  fs.chmodSync(folder, 0o755);
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function newCluster(binaries?: string): Promise<Cluster> {
  const dataDir = openFolder();
  const folder = path.join(dataDir, "postgres");
  binaries ??= await findPackagedBinaries(account, dataDir);
  await createIfMissing({ folder, account, binaries }, PASSWORD);
  return { folder, account, binaries };
}

async function launch(cluster: Cluster, launcher?: Launcher) {
  const url = `postgresql://${DATABASE_NAME}:${PASSWORD}@${LOOPBACK}:${await freePort()}/${DATABASE_NAME}`;
  const logFile = path.join(cluster.folder, "test.log");
  const server = spawnServer(cluster, url, logFile, launcher);
  onTestFinished(server.stop);
  return { ...server, url, logFile };
}

// macOS allows no such name.
it.runIf(process.platform === "linux")(
  "programs in a folder named in Windows-1252 make a database that knows Unicode",
  async () => {
    const parent = openFolder();
    const [copy, link] = [path.join(parent, "copy"), path.join(parent, "link")];
    const packaged = path.dirname(await findPackagedBinaries(account, parent));
    fs.cpSync(packaged, copy, { recursive: true, verbatimSymlinks: true });
    // Node can spawn no such path, but initdb follows the link to find its own.
    const name = Buffer.from(path.join(parent, "José"), "latin1");
    fs.renameSync(copy, name);
    fs.symlinkSync(name, link);
    onTestFinished(() => fs.renameSync(name, copy));

    const server = await launch(await newCluster(path.join(link, "bin")));
    await server.untilReady();
    const query = "SELECT lower('ÉTÉ Ł') AS lower, length('Ł') AS length";
    expect(await sql(query, [], server.url)).toEqual([{ lower: "été ł", length: 1 }]);
  },
);

describe("a server started through pg_ctl, as on Windows", () => {
  it("is seen to die, comes back with its data, and stops cleanly", async () => {
    const cluster = await newCluster();
    const first = await launch(cluster, launchByPgCtl);
    await first.untilReady();
    await sql("CREATE TABLE note AS SELECT 1 AS id", [], first.url);
    process.kill((await readPidFile(cluster.folder)).pid, "SIGKILL");
    await first.ended;

    await clearLeftoverServer(cluster);
    const second = await launch(cluster, launchByPgCtl);
    await second.untilReady();
    expect(await sql("SELECT id FROM note", [], second.url)).toEqual([{ id: 1 }]);
    await second.stop();
    await second.ended;
    expect(fs.readFileSync(second.logFile, "utf8")).toMatch(/database system is shut down\n$/);
  });

  it("can be stopped while it starts", async () => {
    const cluster = await newCluster();
    const server = await launch(cluster, launchByPgCtl);
    await server.stop();
    await server.ended;
    expect(await readPidFile(cluster.folder)).toBeNull();
  });

  it("names its log when it cannot start", async () => {
    const cluster = await newCluster();
    fs.appendFileSync(path.join(cluster.folder, "postgresql.conf"), "no_such_setting = 1\n");
    const server = await launch(cluster, launchByPgCtl);
    await expect(server.untilReady()).rejects.toThrow(/^The database does not start .*test\.log/);
    expect(fs.readFileSync(server.logFile, "utf8")).toContain("no_such_setting");
  });

  it("is told from a copied folder's original, and from a reused process id", async () => {
    const cluster = await newCluster();
    const server = await launch(cluster, launchByPgCtl);
    await server.untilReady();
    // Under root it records /proc/self/cwd, which Windows does not have.
    const record = { ...(await readPidFile(cluster.folder)), folder: cluster.folder };
    expect(await mayServe(record, cluster.folder)).toBe(true);
    expect(await mayServe(record, scratchFolder())).toBe(false);
    await server.stop();
    expect(await mayServe({ ...record, pid: process.pid }, cluster.folder)).toBe(false);
  });
});
