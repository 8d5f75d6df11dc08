import { readFile } from "node:fs/promises";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { PASSWORD, signUp, visitor } from "@/test/player";
import { startInstall } from "@/test/start-install";

const PUBLIC_URL = "https://stocks.example.org";

let install;
beforeAll(async () => {
  install = await startInstall({ env: { PUBLIC_URL, RATE_LIMITS: "off" } });
});
afterAll(() => install?.stop());

const signIn = (id, password, headers?) =>
  visitor(install.url).post("/users/login", { id, password }, headers);

test("an https PUBLIC_URL makes the cookie Secure, and its pages may write", async () => {
  const { id } = await signUp({}, install.url);
  const { status, headers } = await signIn(id, PASSWORD, { origin: PUBLIC_URL });
  expect([status, headers.get("set-cookie")]).toEqual([200, expect.stringContaining("; Secure")]);
  expect((await signIn(id, PASSWORD, { origin: "https://other.example.org" })).status).toBe(403);
});

test("with RATE_LIMITS off, wrong passwords are not slowed", async () => {
  const { id } = await signUp({}, install.url);
  for (let tries = 0; tries < 8; tries++) expect((await signIn(id, "wrong")).status).toBe(401);
});

test("without its database the server is healthy but not ready", async () => {
  const pidFile = await readFile(path.join(install.dataDir, "postgres", "postmaster.pid"), "utf8");
  process.kill(Number(pidFile.split("\n")[0]), "SIGINT");
  const anyone = visitor(install.url);
  await expect
    .poll(async () => (await anyone.get("/ready")).body, { timeout: 30_000 })
    .toMatchObject({ status: 503, i18nKey: "error.api.generic.unavailable" });
  expect((await anyone.get("/health")).body).toEqual({ status: "ok" });
});
