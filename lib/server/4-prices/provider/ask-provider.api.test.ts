import { afterAll, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { ADMIN_ENV } from "@/test/admin-account";
import { startApi } from "@/test/api-in-process";
import { admin, signUp, visitor } from "@/test/player";
import { sql } from "@/test/sql";
import { startYahooStandIn } from "@/test/yahoo-stand-in";
import { ProviderError } from "../feed/provider";
import { askProvider } from "./ask-provider";
import { recordAnswer, recordFailure, takePermit } from "./provider-state";

// The modules that this file imports are a second server on the API's database.
let yahoo, install, boss;
beforeAll(async () => {
  yahoo = await startYahooStandIn();
  yahoo.trade("ACME", Date.parse("2020-01-06T15:00Z"), 50);
  const env = { YAHOO_BASE_URL: yahoo.url, PROVIDER_REQUESTS_PER_MINUTE: "10" };
  install = await startApi({
    env: { ...env, ...ADMIN_ENV },
  });
  const own = { ...env, DATABASE_URL: install.databaseUrl, MARKET_PROVIDER: "" };
  for (const [name, value] of Object.entries(own)) vi.stubEnv(name, value);
  vi.stubEnv("LIVE_POLL_SECONDS", "600");
  boss = await admin(install.url);
});
beforeEach(async () => {
  yahoo.mend();
  yahoo.requests.length = 0;
  await sql(`DELETE FROM "ProviderState"`);
  await boss.put("/provider", { name: "yahoo" });
});
afterAll(async () => {
  vi.unstubAllEnvs();
  await install?.stop();
  await yahoo.stop();
});

const ask = (priority = "orders", ticker = "ACME") =>
  askProvider({ ticker, interval: "DAY", fromMs: 0 }, priority).catch((error) => error);
const askAtOnce = (count, priority) =>
  Promise.all(Array.from({ length: count }, () => ask(priority)));
const health = async () => (await boss.get("/provider")).body.health;
const endBackOff = () => sql(`UPDATE "ProviderState" SET "blockedUntil" = now() - interval '1s'`);

test("only an admin chooses and sees the health, and nothing is sent while it is off", async () => {
  const member = await signUp({}, install.url);
  expect((await visitor(install.url).get("/provider")).status).toBe(401);
  expect((await member.put("/provider", { name: null })).status).toBe(403);
  expect((await boss.put("/provider", { name: "other" })).status).toBe(400);
  expect((await member.get("/provider")).body).toEqual({
    name: "yahoo",
    on: true,
    links: expect.any(Array),
  });
  expect((await boss.put("/provider", { name: null })).body).toMatchObject({
    name: null,
    on: false,
  });
  expect((await ask()).fault).toBe("OFF");
  expect(yahoo.requests).toEqual([]);
});

test("of 10 requests a minute, downloads stop at 5, viewers at 8 and orders at 10", async () => {
  for (const [priority, total] of Object.entries({ background: 5, viewers: 8, orders: 10 })) {
    await askAtOnce(20, priority);
    expect(yahoo.requests).toHaveLength(total);
  }
  const { fault, retryAfterMs } = await ask();
  expect([fault, retryAfterMs > 0 && retryAfterMs <= 60_001]).toEqual(["OVER_BUDGET", true]);
  expect(await health()).toMatchObject({ requestsThisMinute: 10, requestsPerMinute: 10 });

  await sql(`UPDATE "ProviderState" SET "windowStart" = now() - interval '61s'`);
  expect((await ask("background")).latest.price).toBe("50");
  expect((await health()).requestsThisMinute).toBe(1);
});

test("a failure makes everyone wait, twice as long each time, until a success", async () => {
  yahoo.fail("html");
  // A sixth of 600 seconds, and up to a half more.
  for (const leastMs of [100_000, 200_000, 400_000]) {
    await endBackOff();
    const { fault, retryAfterMs } = await ask();
    expect(fault).toBe("UNREADABLE");
    expect(retryAfterMs).toBeGreaterThanOrEqual(leastMs);
    expect(retryAfterMs).toBeLessThanOrEqual(leastMs * 1.5);
    expect((await ask("orders", "OTHER")).fault).toBe("BACKING_OFF");
  }
  expect(yahoo.requests).toHaveLength(3);
  expect(await health()).toMatchObject({
    blockedUntil: expect.any(String),
    lastFailure: { reason: expect.stringContaining("not price data"), ongoing: true },
  });

  yahoo.mend();
  await endBackOff();
  await ask();
  expect(await health()).toMatchObject({ blockedUntil: null, lastFailure: { ongoing: false } });
  yahoo.fail("500");
  expect((await ask()).retryAfterMs).toBeLessThanOrEqual(150_000);
});

test("Retry-After is honoured beyond the longest back-off", async () => {
  yahoo.fail("429", "ACME", { retryAfter: 3_600 });
  expect((await ask()).retryAfterMs).toBe(3_600_000);
  expect((await ask()).retryAfterMs).toBeGreaterThan(3_000_000);
});

test("requests that fail together count once, and a slower success lifts no wait", async () => {
  const permits = [await takePermit(10), await takePermit(10), await takePermit(10)];
  for (const permit of permits.slice(1))
    await recordFailure(permit, new ProviderError("THROTTLED"), 600);
  await recordAnswer(permits[0]);
  expect(await sql(`SELECT "failuresInARow" FROM "ProviderState"`)).toEqual([
    { failuresInARow: 1 },
  ]);
  expect((await ask()).fault).toBe("BACKING_OFF");
});

test("an unknown ticker holds up no other", async () => {
  expect((await ask("viewers", "NOPE")).fault).toBe("UNKNOWN_TICKER");
  expect((await ask("viewers")).latest.price).toBe("50");
});

test("the admin sees tickers that had a price and now fail, and not mistyped ones", async () => {
  await sql(`
    INSERT INTO "LiveTicker" (ticker, state, failure, "nextPollAt", "wantedUntil")
    SELECT *, now() + interval '1 day', now() FROM (VALUES
      ('GONE', '{}'::jsonb, 'UNKNOWN_TICKER'), ('TYPO', NULL, 'UNKNOWN_TICKER'), ('FINE', '{}', NULL)
    ) AS given`);
  expect((await health()).failingTickers).toEqual([
    {
      ticker: "GONE",
      reasonCode: "UNKNOWN_TICKER",
      reason: expect.stringContaining("no longer listed"),
    },
  ]);
});
