import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { ADMIN_ENV } from "@/test/admin-account";
import { startApi, eventually } from "@/test/api-in-process";
import { createDataset, REAL_DATA_DIR } from "@/test/datasets";
import { admin, signUp, succeeded } from "@/test/player";
import { playing } from "@/test/replay";
import { sql } from "@/test/sql";
import { startYahooStandIn } from "@/test/yahoo-stand-in";

const JANUARY = { fromDate: "2020-01-06", toDate: "2020-01-08" };
const at = (day) => Date.parse(`${day}T15:00Z`);

let yahoo, install;
beforeAll(async () => {
  yahoo = await startYahooStandIn();
  for (const [index, day] of ["03", "06", "07", "08", "09"].entries()) {
    for (const ticker of ["AAA", "BBB", "CCC", "DDD"])
      yahoo.trade(ticker, at(`2020-01-${day}`), 10 + index);
  }
  install = await startApi({
    env: {
      ...ADMIN_ENV,
      MARKET_PROVIDER: "yahoo",
      YAHOO_BASE_URL: yahoo.url,
      PROVIDER_REQUESTS_PER_MINUTE: "6000",
      LIVE_POLL_SECONDS: "1",
    },
  });
});
afterEach(async () => {
  yahoo.mend();
  yahoo.requests.length = 0;
  await query(`DELETE FROM "DatasetDownload"; DELETE FROM "ProviderState"`);
});
afterAll(async () => {
  await install?.stop();
  await yahoo.stop();
});

const query = (text) => sql(text, [], install.databaseUrl);
const requestsFor = (ticker) => yahoo.requests.filter((sent) => sent.ticker === ticker).length;
const outcomes = ({ items }, kind = "PRICES") =>
  Object.fromEntries(
    items
      .filter(({ content }) => content === kind)
      .map((item) => [item.ticker, item.reasonCode ?? item.status]),
  );

async function newDataset(...sources) {
  const owner = await signUp({}, install.url);
  const id = await createDataset(owner, ...sources);
  const start = (tickers, dates = JANUARY) =>
    owner.post(`/datasets/${id}/downloads`, { tickers, ...dates });
  const finished = ({ links }) =>
    eventually(async () => {
      const { body } = await owner.get(links[0].href);
      expect(body.status).toBe("FINISHED");
      return body;
    });
  return {
    owner,
    id,
    start,
    finished,
    download: async (tickers, dates?) => finished(succeeded(await start(tickers, dates))),
    bars: async (ticker) =>
      succeeded(await owner.get(`/datasets/${id}/bars?ticker=${ticker}`)).content,
    async host(settings = {}) {
      const form = { name: "Lesson", feed: "REPLAY", currency: "USD", startingCash: "100000" };
      const game = succeeded(await owner.post("/games", { ...form, datasetId: id, ...settings }));
      const moveClock = async (move) =>
        succeeded(await owner.post(`/games/${game.id}/clock`, move));
      return { ...playing(owner, game.portfolioId), clock: moveClock };
    },
  };
}

test.skipIf(!REAL_DATA_DIR)(
  "NVDA is stored at the prices of its day, and held across its split",
  async () => {
    yahoo.play("historical-via-chart-NVDA-split-2021-02-01-to-2022-01-31.csv.json", {
      extraSplits: [{ timeMs: at("2024-06-10"), numerator: 10, denominator: 1 }],
    });
    const dataset = await newDataset();
    await dataset.download(["NVDA"], { fromDate: "2021-02-01", toDate: "2021-12-31" });
    const bars = await dataset.bars("NVDA");
    expect(bars[0]).toMatchObject({ date: "2021-02-01", close: "529.48" });
    expect(bars.filter(({ split }) => split)).toMatchObject([{ date: "2021-07-20", split: "4:1" }]);

    const game = await dataset.host({ startDate: "2021-07-19" });
    succeeded(await game.trade("BUY", "100", "NVDA"));
    await game.clock({ advance: 1 });
    // 100,000 − 100 × 751.19 + 400 × 186.12
    expect(await game.portfolio()).toMatchObject({
      equity: "99329.00",
      positions: [{ quantity: "400" }],
    });
  },
);

test("a delisted ticker is reported, and a 429 in the middle is waited out", async () => {
  yahoo.fail("delisted", "BBB");
  yahoo.fail("429", "CCC", { times: 1, retryAfter: 1 });
  const dataset = await newDataset();
  const started = await dataset.start(["aaa", "BBB", "CCC", "AAA", "DDD"]);
  expect([started.status, started.body.status]).toEqual([202, "RUNNING"]);
  const download = await dataset.finished(started.body);
  expect(outcomes(download)).toEqual({
    AAA: "STORED",
    BBB: "UNKNOWN_TICKER",
    CCC: "STORED",
    DDD: "STORED",
  });
  expect(download.items[1].reason).toContain("no longer listed");
  expect(["AAA", "BBB", "CCC"].map(requestsFor)).toEqual([1, 1, 2]);
  expect((await dataset.bars("CCC")).map(({ close }) => close)).toEqual(["11", "12", "13"]);
  expect(outcomes(download, "RATES").USD).toBe("NO_RATES");
});

test("dividends are those of their day, and today is left out", async () => {
  yahoo.trade("PAYS", at("2020-01-06"), 90);
  yahoo.trade("PAYS", at("2020-01-07"), 89);
  yahoo.dividend("PAYS", at("2020-01-07"), 1);
  yahoo.split("PAYS", at("2022-01-07"), 3, 1);
  // A zone in which it is about noon, so that the day cannot end during the test.
  const hours = clock.now().getUTCHours() - 12;
  yahoo.list("PAYS", { timeZone: `Etc/GMT${hours < 0 ? "" : "+"}${hours}` });
  yahoo.trade("PAYS", clock.nowMs(), 40);
  const dataset = await newDataset();
  await dataset.download(["PAYS"], { fromDate: "2020-01-01", toDate: "2199-01-01" });
  expect(await dataset.bars("PAYS")).toMatchObject([
    { close: "90", dividend: null },
    { close: "89", dividend: "1" },
  ]);
});

test("rates are crossed through the dollar, and imported ones stay", async () => {
  const dates = { fromDate: "2019-06-03", toDate: "2019-06-04" };
  yahoo.list("PENCE.L", { currency: "GBp" });
  yahoo.list("KRONA.ST", { currency: "SEK" });
  const prices = {
    "PENCE.L": 200,
    "KRONA.ST": 80,
    "EURUSD=X": 1.2,
    "GBPUSD=X": 1.5,
    "USDSEK=X": 9,
    "USDJPY=X": 100,
  };
  for (const day of Object.values(dates))
    for (const [ticker, price] of Object.entries(prices)) yahoo.trade(ticker, at(day), price);
  const dataset = await newDataset({ rates: ["Date,JPY", "2019-06-04,121"] });
  const download = await dataset.download(["PENCE.L", "KRONA.ST", "EURUSD=X", "AAA"], dates);
  expect(outcomes(download)).toMatchObject({ "EURUSD=X": "NOT_TRADED", AAA: "NO_DAYS" });
  expect(outcomes(download, "RATES")).toMatchObject({ SEK: "STORED", CHF: "NO_RATES" });
  const rates = await query(`
    SELECT currency || ' ' || "perEuro" AS rate FROM "DatasetRate"
    WHERE "datasetId" = '${dataset.id}' ORDER BY currency, date`);
  expect(rates.map(({ rate }) => rate).join()).toBe(
    "GBP 0.8,GBP 0.8,JPY 120,JPY 121,SEK 10.8,SEK 10.8,USD 1.2,USD 1.2",
  );
});

test("played days and a ticker in another currency are left as they are", async () => {
  const rows = ["2020-01-06,5", "2020-01-07,6"];
  const dataset = await newDataset(
    { ticker: "AAA", rows },
    { ticker: "BBB", currency: "GBP", rows },
  );
  await dataset.host();
  const download = await dataset.download(["AAA", "BBB"]);
  expect(outcomes(download)).toEqual({ AAA: "import.days.played", BBB: "OTHER_CURRENCY" });
  expect(download.items).toHaveLength(2);
  expect((await dataset.bars("AAA")).map(({ close }) => close)).toEqual(["5", "6"]);
});

test("a ticker has three tries, and after three such tickers the rest are not asked for", async () => {
  yahoo.fail("500");
  const dataset = await newDataset();
  const started = succeeded(await dataset.start(["AAA", "BBB", "CCC", "DDD"]));
  // Keeps the back-off from growing to minutes.
  await eventually(async () => {
    await query(`UPDATE "ProviderState" SET "failuresInARow" = 0`);
    expect(yahoo.requests).toHaveLength(9);
  });
  expect(Object.values(outcomes(await dataset.finished(started)))).toEqual(
    Array(4).fill("UNREACHABLE"),
  );
  expect(["AAA", "BBB", "CCC", "DDD"].map(requestsFor)).toEqual([3, 3, 3, 0]);
});

test("a download waits for the budget without using up tries, and resumes from its row", async () => {
  await query(`INSERT INTO "ProviderState" (id, "windowCount") VALUES (1, 3000)`);
  const dataset = await newDataset();
  const started = succeeded(await dataset.start(["AAA"]));
  await eventually(async () => {
    const { body } = await dataset.owner.get(started.links[0].href);
    expect(body.items[0]).toMatchObject({ status: "WAITING", reasonCode: "OVER_BUDGET" });
  });
  await query(`DELETE FROM "ProviderState"; UPDATE "DatasetDownload" SET "dueAt" = now()`);
  expect(outcomes(await dataset.finished(started))).toEqual({ AAA: "STORED" });
});

test("one download runs a dataset and three a user; stopping one makes room", async () => {
  await query(`INSERT INTO "ProviderState" (id, "blockedUntil") VALUES (1, now() + interval '1h')`);
  const { owner, id, start } = await newDataset();
  const race = await Promise.all([start(["AAA"]), start(["AAA"]), start(["AAA"])]);
  expect(race.map(({ status }) => status).sort()).toEqual([202, 409, 409]);
  const startAnother = async () =>
    (
      await owner.post(`/datasets/${await createDataset(owner)}/downloads`, {
        tickers: ["AAA"],
        ...JANUARY,
      })
    ).status;
  expect([await startAnother(), await startAnother(), await startAnother()]).toEqual([
    202, 202, 409,
  ]);

  const [{ links }] = (await owner.get(`/datasets/${id}/downloads`)).body.content;
  const stranger = await signUp({}, install.url);
  expect((await stranger.get(links[0].href)).status).toBe(404);
  expect((await stranger.delete(links[0].href)).status).toBe(404);
  expect((await owner.delete(links[0].href)).status).toBe(204);
  expect((await start(["AAA"])).status).toBe(202);
});

test("bad input is refused at its field", async () => {
  const { start } = await newDataset();
  const tooMany = Array.from({ length: 101 }, (_, index) => `T${index}`);
  const refusals = [
    await start([]),
    await start(tooMany),
    await start(["AAA", "A/B"]),
    await start(["AAA"], { fromDate: "2020-01-02", toDate: "2020-01-01" }),
  ];
  expect(refusals.map(({ body }) => body.error)).toEqual([
    "[tickers] Fill this in",
    "[tickers] List at most 100",
    "[tickers] “A/B” is not a ticker such as AAPL, BARC.L or ^GSPC",
    "[toDate] The last day cannot be before the first",
  ]);
});

test("MARKET_PROVIDER overrules the admin, and without a provider nothing starts", async () => {
  const boss = await admin(install.url);
  expect((await boss.put("/provider", { name: null })).status).toBe(409);
  expect((await boss.get("/provider")).body).toMatchObject({
    on: true,
    health: { setByEnvironment: true },
  });

  const elsewhere = await signUp();
  const path = `/datasets/${await createDataset(elsewhere)}/downloads`;
  const refusal = await elsewhere.post(path, { tickers: ["AAA"], ...JANUARY });
  expect(refusal.body.i18nKey).toBe("error.api.download.provider.off");
});

test("a download is checked, and its dividends are put into the currency of its prices", async () => {
  yahoo.list("SLIP.L", { currency: "GBp" });
  for (const [day, price] of [
    ["03", 500],
    ["06", 501],
    ["07", 5.02],
    ["08", 503],
  ]) {
    yahoo.trade("SLIP.L", at(`2020-01-${day}`), price);
    yahoo.trade("GBPUSD=X", at(`2020-01-${day}`), 1.25);
  }
  yahoo.dividend("SLIP.L", at("2020-01-06"), 0.05, "USD");
  yahoo.dividend("SLIP.L", at("2020-01-07"), 0.03, "GBP");
  yahoo.dividend("SLIP.L", at("2020-01-08"), 7, "PEN");
  const dataset = await newDataset();
  await dataset.download(["SLIP.L"]);
  // 0.05 dollars at 1.25 a pound are 4 pence.
  expect(await dataset.bars("SLIP.L")).toMatchObject([
    { dividend: "4" },
    { close: "502", dividend: "3" },
    { dividend: "7" },
  ]);
  expect((await dataset.owner.get(`/datasets/${dataset.id}/doubts`)).body.content).toMatchObject([
    { kind: "UNIT_SLIP", status: "REPAIRED" },
    { kind: "DIVIDEND_CURRENCY", status: "OPEN" },
  ]);
});
