import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { ADMIN, ADMIN_ENV } from "@/test/admin-account";
import { openStream } from "@/test/event-stream";
import { admin, PASSWORD, signUp, succeeded, visitor } from "@/test/player";
import { hostGame } from "@/test/replay";
import { sql } from "@/test/sql";
import { startInstall } from "@/test/start-install";
import { withToken } from "@/test/tokens";

const PATIENTLY = { timeout: 20_000 };

let install, head, scraper;
beforeAll(async () => {
  install = await startInstall({
    env: { ...ADMIN_ENV, LOG_LEVEL: "debug" },
  });
  vi.stubEnv("TEST_SERVER_URL", install.url);
  vi.stubEnv("DATABASE_URL", install.databaseUrl);
  head = await admin();
  scraper = await withToken(head, "READ");
});
afterAll(() => install?.stop());

const entries = () => (install.output().match(/^\{.*\}$/gm) ?? []).map((line) => JSON.parse(line));

function logged({ headers }, msg = "request") {
  const requestId = headers.get("x-request-id");
  const isIt = (entry) => entry.requestId === requestId && entry.msg === msg;
  return vi.waitUntil(() => entries().find(isIt), PATIENTLY);
}

async function getPage(path, cookie = "") {
  const answer = await fetch(`${install.url}${path}`, { headers: { cookie }, redirect: "manual" });
  await answer.text();
  return answer;
}

async function scrape() {
  // As Prometheus asks.
  const accept = "application/openmetrics-text;version=1.0.0;q=0.5,text/plain;version=0.0.4;q=0.3";
  const { status, headers, bytes } = await scraper.get("/metrics", { accept });
  expect([status, headers.get("content-type")]).toEqual([
    200,
    "text/plain; version=0.0.4; charset=utf-8",
  ]);
  const samples = bytes.toString().matchAll(/^([^#\n].*) (\S+)$/gm);
  return Object.fromEntries([...samples].map(([, name, value]) => [name, Number(value)]));
}

test("a request's line has its id, pattern, status and user, and nothing else of it", async () => {
  const user = await signUp();
  const missing = await user.get("/orders/none?q=x", { "x-request-id": "from-a-stranger" });
  expect(missing.body.requestId).not.toBe("from-a-stranger");
  expect(await logged(missing)).toEqual({
    level: 30,
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    requestId: missing.body.requestId,
    method: "GET",
    route: "/api/orders/{id}",
    status: 404,
    durationMs: expect.any(Number),
    userId: user.id,
    msg: "request",
  });
  expect(await logged(await getPage("/games/new", user.cookie()))).toMatchObject({
    level: 20,
    route: "/games/new",
    userId: user.id,
  });
});

test("a failure is logged under its request's id, without the row that was refused", async () => {
  const user = await signUp();
  await sql(`ALTER TABLE "Transaction" ADD CONSTRAINT fault CHECK (note <> 'hush-hush')`);
  const form = { type: "BUY", ticker: "KO", quantity: 1, note: "hush-hush" };
  const failed = await user.post("/actions/transactions", form);
  expect(await logged(failed)).toMatchObject({ level: 50, status: 500 });
  expect((await logged(failed, "request failed")).err).toMatchObject({ code: "23514" });
  expect(install.output()).not.toContain("hush-hush");
});

test("neither the log nor the metrics hold a cookie, token, password, code or link", async () => {
  const play = await hostGame([]);
  const { joinCode } = play.game;
  await play.join();
  const [, resetToken] = succeeded(
    await head.post(`/users/${play.client.id}/reset-link`),
  ).url.split("#");
  succeeded(await visitor().post("/password-resets/previews", { token: resetToken }));
  await visitor().post("/users/login", { id: "typed-in-the-wrong-field", password: PASSWORD });
  await getPage(`/join/${joinCode}`, play.client.cookie());
  await getPage(`/join/${joinCode}/mistyped`);
  await getPage("/setup?token=set-up-secret");
  await visitor().get("/identity/callback?code=provider-secret");
  await logged(await scraper.get(`/nowhere/${joinCode}`));

  const told = install.output() + Object.keys(await scrape()).join();
  const cookies = [head, play.client].map((user) => user.cookie().split("=")[1]);
  const secrets = [...cookies, scraper.token, PASSWORD, ADMIN.password, joinCode, resetToken];
  for (const secret of [...secrets, "set-up-secret", "provider-secret", "wrong-field"])
    expect(told).not.toContain(secret);
  expect(told).toContain('route="/join/{code}"');
});

test("the metrics count requests, trades and open streams, and not the health probe", async () => {
  const play = await hostGame([]);
  const before = await scrape();
  const probe = await visitor().get("/health");
  for (const ticker of ["KO", "JPM"]) succeeded(await play.trade("BUY", 1, ticker));
  const stream = await openStream(play.client, "");
  const after = await scrape();
  stream.close();

  const route = 'method="POST",route="/api/actions/transactions"';
  const riseOf = (name) => after[`paperstreet_${name}`] - (before[`paperstreet_${name}`] ?? 0);
  expect(riseOf(`http_requests_total{${route},status="201"}`)).toBe(2);
  expect(riseOf(`http_request_duration_seconds_count{${route}}`)).toBe(2);
  expect([riseOf("trades_total"), riseOf("open_streams")]).toEqual([2, 1]);
  expect(after.process_resident_memory_bytes).toBeGreaterThan(0);
  expect(Object.keys(after).join()).not.toContain("/api/health");
  expect(probe.headers.has("x-request-id")).toBe(false);
  await vi.waitUntil(async () => (await scrape()).paperstreet_open_streams === 0, PATIENTLY);
});

test("a token reads the metrics only while its owner is an admin", async () => {
  const user = await signUp();
  const token = await withToken(user, "READ");
  const statuses = [];
  for (const role of ["ADMIN", "TEACHER"]) {
    succeeded(await head.put(`/users/${user.id}/role`, { role }));
    statuses.push((await token.get("/metrics")).status);
  }
  expect(statuses).toEqual([200, 403]);
});
