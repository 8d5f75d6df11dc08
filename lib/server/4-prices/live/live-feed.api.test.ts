import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "@/lib/domain/time/time";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { startApi } from "@/test/api-in-process";
import { REAL_DATA_DIR } from "@/test/datasets";
import { DELAY_MS, sessionAround, startLiveInstall } from "@/test/live-install";
import { fillsOf, minutesAgo, nextSecond, soon } from "@/test/live-waits";
import { admin, signUp } from "@/test/player";
import { readRecording } from "@/test/yahoo-stand-in-charts";

let live, yahoo;
beforeAll(async () => {
  live = await startLiveInstall(startApi);
  yahoo = live.yahoo;
});
afterAll(() => live?.stop());

const lastOf = async (play, ticker) => (await play.stock(ticker, "/quote")).body.last;

describe("a working provider", () => {
  test("an ended game keeps its last prices while the market moves on", async () => {
    live.list("FROZEN", 100);
    const [play, other] = [await live.host(), await live.host()];
    await play.trade("BUY", 10, "FROZEN");
    yahoo.trade("FROZEN", await nextSecond(), 102);
    await soon(() => fillsOf(play)).toEqual(["BUY 102"]);
    expect((await play.client.post(`/games/${play.game.id}/end`)).body.clock.ended).toBe(true);
    await lastOf(other, "FROZEN");
    yahoo.trade("FROZEN", await nextSecond(), 150);
    await soon(() => lastOf(other, "FROZEN")).toBe("150");
    expect((await play.portfolio()).equity).toBe("100000.00");
    expect((await play.performance()).returnPercent).toBe("0.00");
  });

  test("a margin call sells at the first price made after the one that brought it", async () => {
    live.list("SLIDES", 100);
    const play = await live.host({ allowMargin: true, loanRatePercent: "8" });
    await play.trade("BUY", 2000, "SLIDES");
    yahoo.trade("SLIDES", await nextSecond(), 100);
    await soon(() => fillsOf(play)).toEqual(["BUY 100"]);
    yahoo.trade("SLIDES", await nextSecond(), 60);
    await soon(async () => (await play.portfolio()).margin.called).toBe(true);
    yahoo.trade("SLIDES", await nextSecond(), 59);
    // Equity was 20,000 of 120,000, so 1,334 shares go.
    await soon(async () => (await play.portfolio()).cash).toBe("-21294.00");
  });

  test("a ticker outside the catalogue is looked up, and shows the exchange's time and hours", async () => {
    const lastMs = Math.floor((clock.nowMs() - DELAY_MS) / 1000) * 1000;
    live.list("NEWCO.L", 243.08, { lastMs, currency: "GBp", name: "New Company" });
    live.list("SHUT", 5, { lastMs: clock.nowMs() - 12 * HOUR_MS });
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

  test("a game looks up 30 new tickers a minute, which holds up no known one and no other game", async () => {
    for (const ticker of ["THIRTIETH", "TOOMANY"]) live.list(ticker, 7);
    const [play, other] = [await live.host(), await live.host()];
    const text = `INSERT INTO "RateWindow" VALUES ($1, 29, now() + interval '1 minute')`;
    await live.sql(text, [`new tickers in ${play.game.id}`]);
    expect(await lastOf(play, "THIRTIETH")).toBe("7");
    const { status, body } = await play.stock("TOOMANY");
    expect([status, body.i18nKey]).toEqual([429, "error.api.limit.new.tickers"]);
    expect([await lastOf(play, "THIRTIETH"), await lastOf(other, "TOOMANY")]).toEqual(["7", "7"]);
  });

  test.skipIf(!REAL_DATA_DIR)(
    "Yahoo's recorded answers: pence, an old price, and symbols that are gone",
    async () => {
      for (const file of ["chart-OCDO.L", "chart-BEKE", "historical-via-chart-SI"])
        yahoo.play(`${file}-2020-01-01-to-2020-01-03.json`);
      const [{ meta }] = readRecording("chart-OCDO.L-2020-01-01-to-2020-01-03.json").body.chart
        .result;
      const play = await live.host({ currency: "GBP" });
      expect((await play.stock("OCDO.L", "/quote")).body).toMatchObject({
        last: String(meta.regularMarketPrice),
        currency: "GBX",
        date: new Date(meta.regularMarketTime * 1000).toISOString(),
        stale: true,
      });
      expect((await play.trade("BUY", 1, "OCDO.L")).status).toBe(202);
      expect((await play.portfolio()).positions).toEqual([]);
      for (const gone of ["BEKE", "SI"])
        expect((await play.trade("BUY", 1, gone)).status).toBe(404);
    },
  );

  test("an order fills on no price that was made before it, however late that arrives", async () => {
    live.list("LATE", 100);
    const play = await live.host();
    const beforeMs = clock.nowMs() - 2000;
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

  test("an amendment counts from its own time: earlier prices meet the old limit, later ones the new", async () => {
    live.list("AMEND", 100);
    const play = await live.host();
    const buyAt = async (limitPrice) =>
      (await play.order({ type: "BUY", kind: "LIMIT", ticker: "AMEND", quantity: 1, limitPrice }))
        .body.id;
    const [lowered, raised] = [await buyAt(95), await buyAt(80)];
    const dipMs = await nextSecond();
    for (const [id, limitPrice] of [
      [lowered, "50"],
      [raised, "99"],
    ]) {
      const { status, body } = await play.client.patch(`/orders/${id}`, { limitPrice });
      expect([status, body]).toMatchObject([202, { limitPrice, reasonCode: "AMENDING" }]);
    }
    yahoo.trade("AMEND", dipMs, 94);
    await soon(() => fillsOf(play)).toEqual(["BUY 94"]);
    yahoo.trade("AMEND", await nextSecond(), 98);
    await soon(async () => (await fillsOf(play)).sort()).toEqual(["BUY 94", "BUY 98"]);
    expect((await play.client.get(`/orders/${lowered}`)).body).toMatchObject({
      status: "FILLED",
      limitPrice: "95",
    });
  });

  test("a market order on a holiday fills at the next open, 103, not at the last close, 100", async () => {
    live.list("HOLIDAY", 100, { lastMs: clock.nowMs() - 2 * DAY_MS });
    const play = await live.host();
    await live.backdate(await play.trade("BUY", 1, "HOLIDAY"), clock.nowMs() - DAY_MS);
    const openMs = minutesAgo(10);
    yahoo.trade("HOLIDAY", openMs, 103);
    yahoo.trade("HOLIDAY", openMs + 20_000, 104);
    await live.pollNow("HOLIDAY");
    await soon(() => fillsOf(play)).toEqual(["BUY 103"]);
  });

  test("while the exchange is shut a cancel is immediate, and it is seldom asked", async () => {
    live.list("NIGHT", 100, { lastMs: clock.nowMs() - 12 * HOUR_MS });
    const play = await live.host();
    const { id } = (await play.trade("BUY", 1, "NIGHT")).body;
    await soon(async () => (await play.client.delete(`/orders/${id}`)).status).toBe(204);
    const [{ waitMs }] = await live.sql(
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
    live.list("SPLIT", 1200, { lastMs: clock.nowMs() - 2 * DAY_MS });
    const play = await live.host();
    await live.backdate(await play.trade("BUY", 5, "SPLIT"), clock.nowMs() - 1.5 * DAY_MS);
    yahoo.trade("SPLIT", clock.nowMs() - DAY_MS, 1200);
    await live.pollNow("SPLIT");
    await soon(() => fillsOf(play)).toEqual(["BUY 1200"]);
    await play.order({ type: "SELL", kind: "STOP", ticker: "SPLIT", quantity: 5, stopPrice: 1185 });

    const openMs = await nextSecond();
    yahoo.split("SPLIT", openMs, 10, 1);
    yahoo.dividend("SPLIT", openMs, 0.5);
    yahoo.trade("SPLIT", openMs, 119.5);
    await live.pollNow("SPLIT");
    await soon(() => lastOf(play, "SPLIT")).toBe("119.5");
    yahoo.trade("SPLIT", await nextSecond(), 120);
    await live.pollNow("SPLIT");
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

  test("a spin-off written as a dividend lowers a stop, and is no fall", async () => {
    live.list("SPIN", 1000, { lastMs: clock.nowMs() - 2 * DAY_MS });
    const play = await live.host();
    await live.backdate(await play.trade("BUY", 5, "SPIN"), clock.nowMs() - 1.5 * DAY_MS);
    yahoo.trade("SPIN", clock.nowMs() - DAY_MS, 1000);
    await live.pollNow("SPIN");
    await soon(() => fillsOf(play)).toEqual(["BUY 1000"]);
    await play.order({ type: "SELL", kind: "STOP", ticker: "SPIN", quantity: 5, stopPrice: 900 });

    const openMs = await nextSecond();
    yahoo.dividend("SPIN", openMs, 500);
    yahoo.trade("SPIN", openMs, 500);
    await live.pollNow("SPIN");
    await soon(() => play.portfolio()).toMatchObject({ cash: "97500.00", equity: "100000.00" });
    expect((await play.client.get("/orders?status=OPEN")).body.content).toMatchObject([
      { stopPrice: "400" },
    ]);
    expect((await play.stock("SPIN")).body.dailyLatestChange).toBe("0");
  });

  test("a slip fills no order, a dividend without a fall pays nothing, and admins see both", async () => {
    live.list("SLIP", 490, { lastMs: clock.nowMs() - 2 * DAY_MS });
    const play = await live.host();
    await live.backdate(await play.trade("BUY", 10, "SLIP"), clock.nowMs() - 1.5 * DAY_MS);
    yahoo.trade("SLIP", clock.nowMs() - DAY_MS, 490);
    await live.pollNow("SLIP");
    await soon(() => fillsOf(play)).toEqual(["BUY 490"]);
    const limit = { type: "BUY", kind: "LIMIT", ticker: "SLIP", quantity: 10, limitPrice: 5 };
    await live.backdate(await play.order(limit), minutesAgo(30));
    for (const [second, price] of [489, 4.88, 491].entries())
      yahoo.trade("SLIP", minutesAgo(20) + second * 1000, price);
    yahoo.dividend("SLIP", minutesAgo(20), 180);
    await live.pollNow("SLIP");
    await soon(() => lastOf(play, "SLIP")).toBe("491");
    expect(await play.portfolio()).toMatchObject({
      cash: "95100.00",
      positions: [{ quantity: "10" }],
    });
    const { health } = (await (await admin(live.install.url)).get("/provider")).body;
    expect(
      health.doubts
        .filter(({ ticker }) => ticker === "SLIP")
        .map(({ kind }) => kind)
        .sort(),
    ).toEqual(["DIVIDEND_WITHOUT_FALL", "FIELD_SLIP"]);
  });

  test("a dividend that is listed late is not paid on shares bought on its ex-date", async () => {
    live.list("TARDY", 100);
    const play = await live.host();
    await play.trade("BUY", 10, "TARDY");
    yahoo.trade("TARDY", await nextSecond(), 100);
    await soon(() => fillsOf(play)).toHaveLength(1);
    yahoo.dividend("TARDY", clock.nowMs() - DELAY_MS, 5);
    const logged = () => live.sql(`SELECT FROM "LiveEvent" WHERE ticker = 'TARDY' AND "isAction"`);
    await soon(logged).toHaveLength(1);
    yahoo.trade("TARDY", await nextSecond(), 101);
    await soon(() => play.portfolio()).toMatchObject({ cash: "99000.00", equity: "100010.00" });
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
