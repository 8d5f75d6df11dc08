import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "@/lib/domain/time";
import { DELAY_MS, sessionAround, startLiveInstall } from "@/test/live-install";
import { admin, signUp } from "@/test/player";
import { sql } from "@/test/sql";

const PATIENTLY = { timeout: 60_000, interval: 200 };

let live, yahoo;
beforeAll(async () => {
  live = await startLiveInstall();
  yahoo = live.yahoo;
});
afterAll(() => live?.stop());

const onInstall = (text, values?) => sql(text, values, live.install.databaseUrl);

/** As `expect.poll`, which works neither in hooks nor in concurrent tests. */
function soon(read) {
  const waiting = (matcher) => (expected) =>
    vi.waitFor(async () => expect(await read())[matcher](expected), PATIENTLY);
  return Object.fromEntries(
    ["toBe", "toEqual", "toHaveLength", "toMatchObject"].map((name) => [name, waiting(name)]),
  );
}

const lastOf = async (play, ticker) => (await play.stock(ticker, "/quote")).body.last;
const fillsOf = async (play) =>
  (await play.transactions()).map(({ type, price }) => `${type} ${price}`);
const minutesAgo = (minutes) => (Math.floor(Date.now() / MINUTE_MS) - minutes) * MINUTE_MS;
const pollNow = (ticker) =>
  onInstall(`UPDATE "LiveTicker" SET "nextPollAt" = now() WHERE ticker = $1`, [ticker]);

/** As if the order had been placed then, so that a test need not wait for whole minutes to pass. */
const backdate = ({ body }, timeMs) =>
  onInstall(`UPDATE "Order" SET "placedAt" = $2 WHERE id = $1`, [body.id, new Date(timeMs)]);

/** The provider stamps in whole seconds, so this waits for one that is surely later than all before. */
async function nextSecond() {
  const timeMs = (Math.floor(Date.now() / 1000) + 1) * 1000;
  await sleep(timeMs - Date.now() + 5);
  return timeMs;
}

async function holding(ticker, quantity, price, details = {}) {
  live.list(ticker, price, details);
  const play = await live.host();
  await play.trade("BUY", quantity, ticker);
  yahoo.trade(ticker, await nextSecond(), price);
  await soon(() => fillsOf(play)).toHaveLength(1);
  return play;
}

describe.concurrent("a working provider", () => {
  test("a ticker outside the catalogue is looked up, and shows the exchange's time and hours", async () => {
    const lastMs = Math.floor((Date.now() - DELAY_MS) / 1000) * 1000;
    live.list("NEWCO.L", 243.08, { lastMs, currency: "GBp", name: "New Company" });
    live.list("SHUT", 5, { lastMs: Date.now() - 12 * HOUR_MS });
    const play = await live.host({ execution: "IMMEDIATE" });
    expect(play.game.execution).toBe("NEXT_PRICE");
    expect(
      (await play.client.get(`/products/stocks?q=newco.l&game=${play.game.id}`)).body.content,
    ).toMatchObject([
      {
        id: "NEWCO.L",
        name: "New Company",
        currency: "GBX",
        dailyLatestValue: "243.08",
        source: "LIVE",
        lastUpdate: new Date(lastMs).toISOString(),
        exchangeOpen: true,
        stale: false,
      },
    ]);
    expect((await play.stock("SHUT")).body).toMatchObject({ exchangeOpen: false, stale: false });
    expect((await play.stock("NEWCO.L", "/histo?i=DAY")).body.content).toMatchObject([
      { close: "243.08" },
    ]);
    expect([
      (await play.stock("NOSUCH")).status,
      (await play.trade("BUY", 1, "NOSUCH")).status,
    ]).toEqual([404, 404]);
    expect((await play.stock("..%2Fquote%3Fx")).status).toBe(404);
    expect((await play.client.get("/products/stocks/NEWCO.L")).status).toBe(404);
  });

  test("an order fills on no price that was made before it, however late that arrives", async () => {
    live.list("LATE", 100);
    const play = await live.host();
    const beforeMs = Date.now() - 2000;
    expect((await play.trade("BUY", 1, "LATE")).status).toBe(202);
    yahoo.trade("LATE", beforeMs, 90);
    await soon(() => lastOf(play, "LATE")).toBe("90");
    expect((await play.portfolio()).positions).toEqual([]);
    const madeMs = await nextSecond();
    yahoo.trade("LATE", madeMs, 110);
    await soon(() => fillsOf(play)).toEqual(["BUY 110"]);
    expect(Math.abs(Date.parse((await play.transactions())[0].date) - madeMs)).toBeLessThan(1000);
  });

  test("a cancel that comes too late does not undo a price made before it; one in time holds", async () => {
    live.list("RACE", 100);
    const play = await live.host();
    const buyAt = async (limitPrice) =>
      (await play.order({ type: "BUY", kind: "LIMIT", ticker: "RACE", quantity: 1, limitPrice }))
        .body;
    const orders = [await buyAt(95), await buyAt(80)];
    const dipMs = await nextSecond();
    for (const { id } of orders) {
      const { status, body } = await play.client.delete(`/orders/${id}`);
      expect([status, body.status, body.reasonCode]).toEqual([202, "OPEN", "CANCELLING"]);
    }
    yahoo.trade("RACE", dipMs, 94);
    await soon(() => lastOf(play, "RACE")).toBe("94");
    yahoo.trade("RACE", await nextSecond(), 70);
    const statuses = () =>
      Promise.all(
        orders.map(async ({ id }) => (await play.client.get(`/orders/${id}`)).body.status),
      );
    await soon(statuses).toEqual(["FILLED", "CANCELLED"]);
    expect(await fillsOf(play)).toEqual(["BUY 94"]);
  });

  test("a market order on a holiday fills at the next open, 103, not at the last close, 100", async () => {
    live.list("HOLIDAY", 100, { lastMs: Date.now() - 2 * DAY_MS });
    const play = await live.host();
    await backdate(await play.trade("BUY", 1, "HOLIDAY"), Date.now() - DAY_MS);
    const openMs = minutesAgo(10);
    yahoo.trade("HOLIDAY", openMs, 103);
    yahoo.trade("HOLIDAY", openMs + 20_000, 104);
    await pollNow("HOLIDAY");
    await soon(() => fillsOf(play)).toEqual(["BUY 103"]);
  });

  test("while the exchange is shut a cancel is immediate, and it is seldom asked", async () => {
    live.list("NIGHT", 100, { lastMs: Date.now() - 12 * HOUR_MS });
    const play = await live.host();
    const { id } = (await play.trade("BUY", 1, "NIGHT")).body;
    await soon(async () => (await play.client.delete(`/orders/${id}`)).status).toBe(204);
    const [{ waitMs }] = await onInstall(
      `SELECT extract(epoch FROM "nextPollAt" - now()) * 1000 AS "waitMs" FROM "LiveTicker" WHERE ticker = 'NIGHT'`,
    );
    expect(Number(waitMs)).toBeGreaterThan(50 * MINUTE_MS);
  });

  test("pence are paid at the provider's rates, through the dollar", async () => {
    live.list("GBPUSD=X", 1.25, { instrumentType: "CURRENCY" });
    live.list("USDJPY=X", 150, { instrumentType: "CURRENCY", currency: "JPY" });
    live.list("PENCE.L", 243.08, { currency: "GBp" });
    const play = await live.host({ currency: "JPY", startingCash: 1_000_000 });
    await play.trade("BUY", 1000, "PENCE.L");
    yahoo.trade("PENCE.L", await nextSecond(), 243.08);
    // 2,430.80 pounds at 187.5 yen.
    await soon(() => play.transactions()).toMatchObject([{ fxRate: "1.875", amount: "-455775" }]);
    const unknown = await live.host({ currency: "CHF" });
    expect((await unknown.trade("BUY", 1, "PENCE.L")).body.i18nKey).toBe(
      "error.api.trade.rate.missing",
    );
  });

  test("a split and a dividend reach a holding and its stop once, with no jump in equity", async () => {
    live.list("SPLIT", 1200, { lastMs: Date.now() - 2 * DAY_MS });
    const play = await live.host();
    await backdate(await play.trade("BUY", 5, "SPLIT"), Date.now() - 1.5 * DAY_MS);
    yahoo.trade("SPLIT", Date.now() - DAY_MS, 1200);
    await pollNow("SPLIT");
    await soon(() => fillsOf(play)).toEqual(["BUY 1200"]);
    await play.order({ type: "SELL", kind: "STOP", ticker: "SPLIT", quantity: 5, stopPrice: 1185 });

    const openMs = await nextSecond();
    yahoo.split("SPLIT", openMs, 10, 1);
    yahoo.dividend("SPLIT", openMs, 0.5);
    yahoo.trade("SPLIT", openMs, 119.5);
    await pollNow("SPLIT");
    await soon(() => lastOf(play, "SPLIT")).toBe("119.5");
    yahoo.trade("SPLIT", await nextSecond(), 120);
    await pollNow("SPLIT");
    await soon(() => play.portfolio()).toMatchObject({
      cash: "94025.00",
      equity: "100025.00",
      positions: [{ quantity: "50" }],
    });
    expect((await play.client.get("/orders?status=OPEN")).body.content).toMatchObject([
      { quantity: "50", stopPrice: "118.5" },
    ]);
    expect((await play.stock("SPLIT")).body.previousClose).toBe("120");
    expect((await play.performance()).profit).toMatchObject({ price: "0.00", dividends: "25.00" });
  });

  test("a DAY order ends when the exchange's day does", async () => {
    live.list("ONEDAY", 100);
    const play = await live.host();
    const { id } = (
      await play.order({
        type: "BUY",
        kind: "LIMIT",
        ticker: "ONEDAY",
        quantity: 1,
        limitPrice: 50,
        timeInForce: "DAY",
      })
    ).body;
    const closeMs = await nextSecond();
    live.list("ONEDAY", 99, { lastMs: closeMs, session: sessionAround(closeMs + DAY_MS) });
    await soon(async () => (await play.client.get(`/orders/${id}`)).body.status).toBe("EXPIRED");
  });
});

describe("a failing provider", () => {
  let play;
  beforeAll(async () => {
    play = await holding("FRAIL", 10, 50);
    await play.order({ type: "SELL", kind: "STOP", ticker: "FRAIL", quantity: 10, stopPrice: 40 });
  });
  const position = async () => (await play.portfolio()).positions[0];
  afterEach(async () => {
    yahoo.mend();
    await onInstall(`UPDATE "ProviderState" SET "blockedUntil" = NULL`);
    await soon(position).toMatchObject({ value: "500.00", stale: false });
  });

  test.each(["hang", "429", "html", "500", "reset", "nulls", "empty", "delisted"])(
    "%s: ten shares at 50 stay worth 500, stale, and their stop does not fill",
    async (fault) => {
      yahoo.fail(fault, "FRAIL");
      await soon(position).toMatchObject({ price: "50", value: "500.00", stale: true });
      for (const part of ["", "/quote", "/histo?i=DAY"])
        expect((await play.stock("FRAIL", part)).status).toBe(200);
      expect((await play.performance()).returnPercent).toBe("0.00");
      expect(await fillsOf(play)).toEqual(["BUY 50"]);
      const { health } = (await (await admin(live.install.url)).get("/provider")).body;
      expect(health.failingTickers.map(({ ticker }) => ticker)).toContain("FRAIL");
    },
  );

  test("a ticker that never had a price is a 503, and lists go on without it", async () => {
    yahoo.fail("500");
    expect((await play.stock("KO")).body.i18nKey).toBe("error.api.price.unavailable");
    expect((await play.trade("BUY", 1, "KO")).status).toBe(503);
    expect((await play.client.get(`/indices?game=${play.game.id}`)).body.content).toEqual([]);
  });

  test("after an outage an order fills at the price that it would have had", async () => {
    live.list("OUTAGE", 100);
    const buyer = await live.host();
    const order = await buyer.order({
      type: "BUY",
      kind: "LIMIT",
      ticker: "OUTAGE",
      quantity: 1,
      limitPrice: 95,
    });
    yahoo.fail("empty", "OUTAGE");
    await backdate(order, minutesAgo(12));
    await soon(async () => (await buyer.stock("OUTAGE")).body.stale).toBe(true);
    const startMs = minutesAgo(10);
    for (const [second, price] of [
      [0, 99],
      [20, 90],
      [40, 98],
      [70, 120],
    ])
      yahoo.trade("OUTAGE", startMs + second * 1000, price);
    yahoo.mend();
    await soon(() => buyer.transactions()).toMatchObject([
      { price: "95", fillRule: "BAR_LIMIT", basis: { low: "90" } },
    ]);
  });

  test("a ticker that has been unknown for ten trading days is closed at its last price", async () => {
    const holder = await holding("GONE", 10, 50);
    yahoo.fail("delisted", "GONE");
    const age = () =>
      onInstall(
        `UPDATE "LiveTicker" SET "missingSince" = now() - interval '15 days' WHERE ticker = 'GONE' AND "missingSince" IS NOT NULL`,
      );
    await soon(async () => {
      await age();
      return holder.portfolio();
    }).toMatchObject({ cash: "100000.00", positions: [] });
    expect((await holder.statement()).at(-1).kind).toBe("SERIES_END");
    expect((await holder.trade("BUY", 1, "GONE")).body.i18nKey).toBe(
      "error.api.trade.series.ended",
    );
  });
});

test("an admin's landing game is joined by new users, and open to earlier ones", async () => {
  const earlier = await signUp({}, live.install.url);
  const form = { name: "School", feed: "LIVE", currency: "EUR", startingCash: 5000, landing: true };
  expect((await earlier.post("/games", form)).status).toBe(403);
  const { id } = (await (await admin(live.install.url)).post("/games", form)).body;
  const later = await signUp({}, live.install.url);
  expect((await later.get(`/portfolios?game=${id}`)).body.content).toMatchObject([
    { cash: "5000.00" },
  ]);
  const seen = (await earlier.get("/games")).body.content.find((game) => game.id === id);
  expect((await earlier.post(`/games/${id}/members`, { joinCode: seen.joinCode })).status).toBe(
    201,
  );
});

test("without a provider there are no live games", async () => {
  const form = { name: "Live", feed: "LIVE", currency: "USD", startingCash: 1 };
  expect((await (await signUp()).post("/games", form)).body.i18nKey).toBe(
    "error.api.game.feed.off",
  );
});
