import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import path from "node:path";
import { pipeline } from "node:stream";
import { TLSSocket } from "node:tls";
import { expect, onTestFinished, test } from "vitest";
import { closeDatabase, db } from "@/lib/server/1-runtime/database/database";
import { selfSigned } from "@/test/certificate";
import { emptyDatabase } from "@/test/scratch-database";
import { scratchFolder } from "@/test/scratch-folder";
import { sql } from "@/test/sql";
import { LOOPBACK } from "../process/ports";
import { checkOwnDatabase } from "./connection-check";

/** The address of a go-between. `greet` gets a client's first packet, and passes on what it likes. */
async function inFrontOf(databaseUrl, greet) {
  const url = new URL(databaseUrl);
  const port = Number(url.port);
  const server = createServer((client) => {
    const database = connect(port, LOOPBACK);
    client.once("data", (packet) => {
      const stream = greet(packet, client, database);
      pipeline(stream, database, stream, () => undefined);
    });
  });
  await once(server.listen(0, LOOPBACK), "listening");
  onTestFinished(() => void server.close());
  return Object.assign(url, { port: server.address().port }).href;
}

test("a certificate of the database's own is explained, and each remedy works", async () => {
  const certificate = selfSigned("db.test");
  const file = path.join(scratchFolder(), "authority.pem");
  writeFileSync(file, certificate.cert);
  const url = await inFrontOf(await emptyDatabase(), (_, client) => {
    client.write("S");
    return new TLSSocket(client, { isServer: true, ...certificate });
  });
  const check = (query) => checkOwnDatabase(`${url}?${query}`);

  await expect(check("sslmode=require")).rejects.toThrow(/self.signed.*add sslrootcert=/);
  await expect(check(`sslrootcert=${file}`)).rejects.toThrow("the host name that it is made out");
  await expect(check(`sslrootcert=${file}.gone`)).rejects.toThrow("a certificate file");
  await check("sslmode=no-verify");
  await check(`uselibpqcompat=true&sslmode=verify-ca&sslrootcert=${file}`);
});

test("a pooler that gives two clients one session is refused", async () => {
  const url = await emptyDatabase();
  await sql(
    `CREATE FUNCTION public.pg_backend_pid() RETURNS int LANGUAGE sql RETURN 7;
     ALTER ROLE CURRENT_USER SET search_path = public, pg_catalog`,
    [],
    url,
  );
  await expect(checkOwnDatabase(url)).rejects.toThrow("set its pool_mode to session");
});

test("sessions get their settings where start-up options are refused, as by PgBouncer", async () => {
  const url = await emptyDatabase();
  await sql("ALTER ROLE CURRENT_USER SET TimeZone = 'Asia/Tokyo'", [], url);
  process.env.DATABASE_URL = await inFrontOf(url, (packet, client, database) => {
    if (packet.includes("\0options\0")) return client.destroy();
    database.write(packet);
    return client;
  });
  onTestFinished(closeDatabase);
  expect(await db().$queryRaw`SELECT current_setting('TimeZone') AS zone`).toEqual([
    { zone: "UTC" },
  ]);
});
