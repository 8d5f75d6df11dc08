import { beforeAll, describe, expect, test } from "vitest";
import { endOfDay, startOfDay } from "@/lib/domain/time/time";
import { db } from "@/lib/server/1-runtime/database/database";
import { createDataset, importInto } from "@/test/datasets";
import { signUp } from "@/test/player";
import { openReplayFeed } from "./replay-feed";
import { tradingCalendar } from "./trading-calendar";

const day = (n) => `2020-01-${String(n).padStart(2, "0")}`;
const end = (n) => endOfDay(day(n));
const TICKERS = ["AAPL", "HALT", "GONE", "LATE", "GSPC", "NOBODY"];
const CURRENCIES = ["USD", "EUR", "GBX", "GBP", "JPY"];

const SOURCES = [
  {
    ticker: "AAPL",
    rows: [
      `${day(2)},100,100,100,100,1,0,3`,
      `${day(3)},99,104,98,102,7`,
      `${day(6)},50,53,49,52,9,0.5,2`,
      `${day(7)},54`,
      `${day(8)},55`,
    ],
  },
  { ticker: "HALT", currency: "JPY", rows: [`${day(2)},90`, `${day(6)},,,,,,0,3`, `${day(8)},31`] },
  { ticker: "GONE", currency: "GBX", rows: [`${day(2)},8`, `${day(3)},7`] },
  { ticker: "LATE", rows: [`${day(7)},20`, `${day(8)},21`] },
  { ticker: "GSPC", kind: "INDEX", rows: [`${day(3)},3000`] },
  { rates: ["Date,USD,GBP", `${day(3)},1.1,0.83148`, `${day(6)},1.2,N/A`, `${day(8)},1.3,0.9`] },
];

let owner, dataset;
const current = (id) => db().dataset.findUnique({ where: { id } });
const feedOn = (n) => openReplayFeed(dataset, day(n));
beforeAll(async () => {
  owner = await signUp();
  dataset = await current(await createDataset(owner, ...SOURCES));
});

test("the calendar holds every day with a bar", async () => {
  expect(await tradingCalendar(dataset)).toEqual([2, 3, 6, 7, 8].map(day));
  expect(await (await feedOn(7)).dayCloses(end(2))).toEqual([3, 6, 7].map(end));
});

test.each([2, 3, 6, 7])(
  "on day %i every answer is the one that a dataset without a future gives",
  async (n) => {
    // Each series that goes on gets one other later bar, since its end would otherwise be due.
    const past = (lines) =>
      lines.filter((line) => line.startsWith("Date") || line.slice(0, 10) <= day(n));
    const sources = SOURCES.map(({ rows, rates, ...fields }) => {
      if (rates) return { rates: [...past(rates), `${day(20)},9,9`] };
      return {
        ...fields,
        rows: [...past(rows), ...(past(rows).length < rows.length ? [`${day(20)},999`] : [])],
      };
    });
    const other = await current(await createDataset(owner, ...sources));
    const answers = async (feed) => {
      const lookup = await feed.rates(CURRENCIES);
      return [
        JSON.stringify({ ...feed, dataset: null }),
        feed.instruments,
        await feed.quotes(TICKERS),
        await feed.daySummaries(TICKERS),
        await feed.dayCloses(0),
        await feed.corporateActions(TICKERS, 0),
        await feed.priceSteps(TICKERS, 0),
        await Promise.all(TICKERS.map((ticker) => feed.quoteAt(ticker, end(31)))),
        await Promise.all(
          TICKERS.map((ticker) => feed.bars(ticker, { interval: "DAY", toMs: end(31), limit: 99 })),
        ),
        CURRENCIES.map((currency) => lookup(currency, "EUR", end(31))),
      ];
    };
    expect(await answers(await feedOn(n))).toEqual(
      await answers(await openReplayFeed(other, day(n))),
    );
  },
);

test("instruments are listed from their first bar, with what the catalogue knows", async () => {
  const first = await feedOn(2);
  expect([...first.instruments.keys()]).toEqual(["AAPL", "GONE", "HALT"]);
  expect(first.instruments.get("AAPL").indexIds).toEqual([]);
  const { instruments, exchanges } = await feedOn(7);
  expect(instruments.get("AAPL")).toMatchObject({
    name: "Apple",
    exchangeId: "NASDAQ",
    industryId: "TECHNOLOGY",
    indexIds: ["GSPC"],
  });
  expect(instruments.get("HALT")).toMatchObject({
    marketId: "ASIA_PACIFIC",
    exchangeId: null,
    industryId: null,
  });
  expect(instruments.get("GONE").marketId).toBe("EUROPE");
  expect(exchanges.map(({ id }) => id)).toEqual(["NYSE", "NASDAQ"]);
});

describe("prices", () => {
  test("a quote is the close; without a bar it is stale, and restated for splits since", async () => {
    expect([...(await (await feedOn(6)).quotes(["AAPL", "HALT", "LATE"])).values()]).toEqual([
      { ticker: "AAPL", bid: "52", ask: "52", last: "52", timeMs: end(6), stale: false },
      { ticker: "HALT", bid: "30", ask: "30", last: "30", timeMs: end(2), stale: true },
    ]);
  });

  test("an earlier quote is the price of its day", async () => {
    const feed = await feedOn(8);
    expect(await feed.quoteAt("AAPL", end(3))).toMatchObject({ last: "102", stale: false });
    expect(await feed.quoteAt("AAPL", end(6) - 1)).toMatchObject({ last: "102", stale: true });
    expect(await feed.quoteAt("HALT", end(3))).toMatchObject({ last: "90", stale: true });
    expect(await feed.quoteAt("HALT", end(7))).toMatchObject({ last: "30", stale: true });
    expect(await feed.quoteAt("LATE", end(6))).toBeNull();
  });

  test("a split is no fall in the day's summary", async () => {
    const summaries = await (await feedOn(6)).daySummaries(["AAPL", "HALT"]);
    expect(summaries.get("AAPL")).toEqual({
      last: "52",
      open: "50",
      high: "53",
      low: "49",
      previousClose: "51",
      timeMs: end(6),
      stale: false,
    });
    expect(summaries.get("HALT")).toMatchObject({
      last: "30",
      high: "30",
      previousClose: null,
      stale: true,
    });
  });

  test("bars begin within both bounds, and the latest are kept", async () => {
    const feed = await feedOn(7);
    const closes = async (request) =>
      (await feed.bars("AAPL", { interval: "DAY", limit: 9, ...request })).map(
        ({ close }) => close,
      );
    expect(await closes({})).toEqual(["100", "102", "52", "54"]);
    expect(await closes({ limit: 2 })).toEqual(["52", "54"]);
    expect(await closes({ fromMs: startOfDay(day(3)), toMs: startOfDay(day(6)) })).toEqual([
      "102",
      "52",
    ]);
    expect(await closes({ fromMs: startOfDay(day(3)) + 1, toMs: startOfDay(day(6)) - 1 })).toEqual(
      [],
    );
  });

  test("there is a step for every trading day, with the tickers that traded", async () => {
    const feed = await feedOn(6);
    const prices = { open: "7", high: "7", low: "7", close: "7" };
    const step = (n, traded) => ({
      kind: "BAR",
      startMs: startOfDay(day(n)),
      timeMs: end(n),
      closesDay: true,
      prices: new Map(traded),
    });
    expect(await feed.priceSteps(["GONE", "HALT"], end(2))).toEqual([
      step(3, [["GONE", { bid: prices, ask: prices }]]),
      step(6, []),
    ]);
    expect(await feed.priceSteps(TICKERS, end(6))).toEqual([]);
  });
});

test("actions come on their day: splits, then dividends, then the end of a series", async () => {
  expect(await (await feedOn(3)).corporateActions(TICKERS, 0)).toEqual([]);
  const feed = await feedOn(8);
  const timeMs = end(6);
  expect(await feed.corporateActions(TICKERS, 0)).toEqual([
    { kind: "SPLIT", ticker: "AAPL", timeMs, newShares: 2, oldShares: 1, previousClose: "102" },
    { kind: "SPLIT", ticker: "HALT", timeMs, newShares: 3, oldShares: 1, previousClose: "90" },
    { kind: "DIVIDEND", ticker: "AAPL", timeMs, perShare: "0.5" },
    { kind: "SERIES_END", ticker: "GONE", timeMs, lastPrice: "7" },
  ]);
  expect(await feed.corporateActions(TICKERS, timeMs)).toEqual([]);
});

test("rates are crossed from each currency's last euro rate, and rounded once", async () => {
  const rate = await (await feedOn(7)).rates(CURRENCIES);
  expect(rate("EUR", "USD", end(3))).toEqual({ rate: "1.1", timeMs: end(3) });
  expect(rate("EUR", "USD", end(8))).toEqual({ rate: "1.2", timeMs: end(6) });
  // 1 / 83.148 = 0.01202674748641..., and 1.2 / 0.83148 = 1.44320969836917...
  expect(rate("GBX", "EUR", end(7)).rate).toBe("0.012026747486");
  expect(rate("GBP", "USD", end(7))).toEqual({ rate: "1.443209698369", timeMs: end(3) });
  expect([rate("JPY", "JPY", end(2)).rate, rate("GBX", "GBP", end(2)).rate]).toEqual(["1", "0.01"]);
  expect([rate("EUR", "USD", end(2)), rate("JPY", "USD", end(7))]).toEqual([null, null]);
});

test("a new revision shows what was imported since", async () => {
  const id = await createDataset(owner, { ticker: "A", rows: [`${day(2)},5`] });
  const last = async () =>
    (await (await openReplayFeed(await current(id), day(2))).quotes(["A"])).get("A").last;
  expect(await last()).toBe("5");
  await importInto(owner, id, { ticker: "A", rows: [`${day(2)},6`] });
  expect(await last()).toBe("6");
});
