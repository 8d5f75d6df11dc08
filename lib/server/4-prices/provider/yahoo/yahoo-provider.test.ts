import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { startYahooStandIn } from "@/test/yahoo-stand-in";
import { yahooProvider } from "./yahoo-provider";

let yahoo;
beforeAll(async () => (yahoo = await startYahooStandIn()));
afterEach(() => yahoo.mend());
afterAll(() => yahoo.stop());

const at = (text) => Date.parse(text);
const ask = (ticker, interval = "DAY", timeoutMs = undefined) =>
  yahooProvider(yahoo.url, timeoutMs).series({ ticker, interval, fromMs: 0 });
const faultOf = (asked) =>
  asked.then(
    () => "none",
    ({ fault }) => fault,
  );
const barOn = ({ bars }, day) => bars.find(({ startMs }) => startMs === at(day));

describe.skipIf(!process.env.REAL_DATA_DIR)("the recordings", () => {
  const play = (file, interval = "DAY", options = {}) =>
    ask(yahoo.play(`${file}.json`, options), interval);
  const NVDA = "historical-via-chart-NVDA-split-2021-02-01-to-2022-01-31.csv";

  test("a split on the first day restates nothing, and float noise goes", async () => {
    const series = await play("chart-AAPL-2020-08-31-to-2020-11-07");
    expect(series).toMatchObject({
      name: "Apple Inc.",
      kind: "STOCK",
      currency: "USD",
      timeZone: "America/New_York",
      latest: { price: "244.87", timeMs: at("2025-02-19T21:00:01Z") },
      session: { startMs: at("2025-02-20T14:30Z"), endMs: at("2025-02-20T21:00Z") },
      splits: [{ day: "2020-08-31", newShares: 4, oldShares: 1 }],
      dividends: [{ day: "2020-11-06", perShare: "0.205" }],
    });
    expect(series.bars).toHaveLength(49);
    expect(series.bars[0]).toEqual({
      startMs: at("2020-08-31"),
      open: "127.58",
      high: "131",
      low: "126",
      close: "129.04",
      volume: "225702700",
    });
  });

  test("prices and volumes are those of their day once every split is listed", async () => {
    const extraSplits = [{ timeMs: at("2024-06-10T13:30Z"), numerator: 10, denominator: 1 }];
    const series = await play(NVDA, "DAY", { extraSplits });
    // 13.237 × 4 × 10, and 217,204,000 ÷ 40.
    expect(barOn(series, "2021-02-01")).toMatchObject({ close: "529.48", volume: "5430100" });
    expect(barOn(series, "2021-07-19").close).toBe("751.19");
    expect(barOn(series, "2021-07-20").close).toBe("186.12");
    expect(series.latest.price).toBe("134.43");
    expect(barOn(await play(NVDA), "2021-02-01").close).toBe("52.948");
  });

  test("dividends", async () => {
    const series = await play("historical-via-chart-MSFT-dividends-2021-02-01-to-2022-01-31.csv");
    expect(series.dividends.map(({ day, perShare }) => `${day} ${perShare}`)).toEqual([
      "2021-02-17 0.56",
      "2021-05-19 0.56",
      "2021-08-18 0.56",
      "2021-11-17 0.62",
    ]);
  });

  test("the appended tick is no bar, and half cents survive", async () => {
    const file = "chart-AAPL-2024-10-02-to-2024-10-03-includePrePost-false-interval-1m";
    const { bars } = await play(file, "MINUTE_1");
    // 391 rows, less the tick and one of nulls.
    expect(bars).toHaveLength(389);
    expect(bars.at(-1)).toMatchObject({ startMs: at("2024-10-02T19:59Z"), close: "226.81" });
    expect(bars[2].open).toBe("225.965");
  });

  test("bars outside regular hours are left out", async () => {
    const { bars } = await play("chart-TSLA-2021-11-22-to-2021-11-23-interval-30m", "MINUTE_30");
    expect(bars).toHaveLength(13);
    expect(bars[0].startMs).toBe(at("2021-11-22T14:30Z"));
  });

  test("London is in pence, Frankfurt in euros, and a rate keeps its digits", async () => {
    expect(await play("chart-OCDO.L-2020-01-01-to-2020-01-03")).toMatchObject({
      currency: "GBX",
      bars: [{ startMs: at("2020-01-02"), high: "1286.57", close: "1259.5" }],
    });
    const washTec = await play("chart-WSU.DE-2023-08-04-to-2023-08-09");
    expect(washTec.bars.map(({ close }) => close)).toEqual(["34.45", "34", "33.2"]);
    const euro = await play("chart-EURUSD=X-2020-01-01-to-2020-01-03");
    expect([euro.kind, euro.bars[0].close]).toEqual(["CURRENCY", "1.1220826"]);
  });

  test("a weekend, or an index with no history, has a price and no bars", async () => {
    const file = "chart-AAPL-2025-02-01-to-2025-02-02-includePrePost-false-interval-1m";
    expect(await play(file, "MINUTE_1")).toMatchObject({ bars: [], latest: { price: "244.87" } });
    expect(await play("chart-^VXAPL-2020-01-01-to-2020-01-03")).toMatchObject({
      name: "^VXAPL",
      kind: "INDEX",
      bars: [],
    });
  });

  test("no data yet, and delisted", async () => {
    expect(await faultOf(play("chart-BEKE-2020-01-01-to-2020-01-03"))).toBe("NO_PRICES");
    const delisted = play("historical-via-chart-SI-2020-01-01-to-2020-01-03");
    expect(await faultOf(delisted)).toBe("UNKNOWN_TICKER");
  });
});

describe("quirks", () => {
  /** `rows` are [time, open, high, low, close, volume]. */
  function answerWith(rows, meta = {}, events = {}) {
    const column = (name, index) => [name, rows.map((row) => row[index + 1])];
    const quote = Object.fromEntries(["open", "high", "low", "close", "volume"].map(column));
    const chart = {
      meta: {
        currency: "USD",
        exchangeTimezoneName: "UTC",
        regularMarketPrice: 10,
        regularMarketTime: at(rows.at(-1)[0]) / 1000,
        ...meta,
      },
      timestamp: rows.map(([time]) => at(time) / 1000),
      events,
      indicators: { quote: [quote] },
    };
    yahoo.answer("ODD", { status: 200, body: { chart: { result: [chart], error: null } } });
  }
  const flat = (time, price) => [time, price, price, price, price, 0];

  test("a reverse and a fractional split are undone in prices, dividends and volumes", async () => {
    yahoo.trade("TWICE", at("2020-01-06T15:00Z"), 2.37);
    yahoo.dividend("TWICE", at("2020-01-06T15:00Z"), 0.07);
    yahoo.split("TWICE", at("2020-01-07T14:30Z"), 1, 10);
    yahoo.trade("TWICE", at("2020-01-07T15:00Z"), 148.94);
    yahoo.split("TWICE", at("2020-01-08T14:30Z"), 1.5, 1);
    yahoo.trade("TWICE", at("2020-01-08T15:00Z"), 99.3);
    const { bars, splits, dividends } = await ask("TWICE");
    expect(bars.map(({ close, volume }) => [close, volume])).toEqual([
      ["2.37", "100"],
      ["148.94", "100"],
      ["99.3", "100"],
    ]);
    expect(splits).toEqual([
      { day: "2020-01-07", newShares: 1, oldShares: 10 },
      { day: "2020-01-08", newShares: 3, oldShares: 2 },
    ]);
    expect(dividends).toEqual([{ day: "2020-01-06", perShare: "0.07" }]);
  });

  test.each([25, 100])(
    "a last price from before a 4:1 split, given as %d, is 100",
    async (price) => {
      const splits = { 1: { date: at("2020-01-07T14:30Z") / 1000, numerator: 4, denominator: 1 } };
      answerWith([flat("2020-01-06T21:00Z", 25)], { regularMarketPrice: price }, { splits });
      expect((await ask("ODD")).latest.price).toBe("100");
    },
  );

  test("rows without a positive close go, and the day given twice is one bar", async () => {
    answerWith([
      flat("2020-01-06T14:30Z", null),
      flat("2020-01-07T14:30Z", 0),
      flat("2020-01-08T14:30Z", -3),
      ["2020-01-09T14:30Z", 0, null, null, 8, null],
      ["2020-01-10T14:30Z", 9, 9.5, 8.5, 9.2, 700],
      flat("2020-01-10T20:59:58Z", 10),
    ]);
    expect((await ask("ODD")).bars).toEqual([
      { startMs: at("2020-01-09"), open: "8", high: "8", low: "8", close: "8", volume: "0" },
      { startMs: at("2020-01-10"), open: "9", high: "10", low: "8.5", close: "10", volume: "700" },
    ]);
  });

  test("a tick within the last bar completes it", async () => {
    answerWith([["2020-01-10T14:30Z", 9, 9.5, 8.5, 9.2, 700], flat("2020-01-10T14:33:21Z", 10)]);
    const { bars } = await ask("ODD", "MINUTE_5");
    expect(bars).toMatchObject([{ startMs: at("2020-01-10T14:30Z"), high: "10", close: "10" }]);
  });

  test.each([
    ["Australia/Sydney", "2020-01-05T23:00Z", "2020-01-06"],
    ["America/Sao_Paulo", "2017-10-16T01:00Z", "2017-10-16"],
  ])("a day is that of the exchange in %s", async (exchangeTimezoneName, stamp, day) => {
    answerWith([flat(stamp, 5)], { exchangeTimezoneName, regularMarketTime: 1_700_000_000 });
    expect((await ask("ODD")).bars[0].startMs).toBe(at(day));
  });

  test.each([
    ["GBp", "GBX"],
    ["GBP", "GBP"],
    ["ZAc", "ZAC"],
    ["ILA", "ILA"],
  ])("%s is %s", async (currency, expected) => {
    answerWith([flat("2020-01-06", 5)], { currency });
    expect((await ask("ODD")).currency).toBe(expected);
  });

  test.each([
    { regularMarketPrice: 0 },
    { regularMarketPrice: -1 },
    { regularMarketPrice: 1e-9 },
    { currency: null },
    { exchangeTimezoneName: "Mars/Olympus" },
  ])("%o is no usable price", async (meta) => {
    answerWith([flat("2020-01-06", 5)], meta);
    expect(await faultOf(ask("ODD"))).toBe("NO_PRICES");
  });
});

describe("faults", () => {
  beforeAll(() => yahoo.trade("SOUND", at("2020-01-06T15:00Z"), 50));

  test.each([
    ["429", "THROTTLED"],
    ["500", "UNREACHABLE"],
    ["reset", "UNREACHABLE"],
    ["html", "UNREADABLE"],
    ["nulls", "NO_PRICES"],
    ["empty", "NO_PRICES"],
    ["delisted", "UNKNOWN_TICKER"],
  ])("%s is %s", async (kind, fault) => {
    yahoo.fail(kind);
    expect(await faultOf(ask("SOUND"))).toBe(fault);
  });

  test("silence is TIMEOUT", async () => {
    yahoo.fail("hang");
    expect(await faultOf(ask("SOUND", "DAY", 50))).toBe("TIMEOUT");
  });

  test("Retry-After is read as seconds or as a date", async () => {
    yahoo.fail("429", "SOUND", { retryAfter: 120 });
    await expect(ask("SOUND")).rejects.toMatchObject({ retryAfterMs: 120_000 });
    yahoo.fail("429", "SOUND", { retryAfter: new Date(Date.now() + 3_600_000).toUTCString() });
    const { retryAfterMs } = await ask("SOUND").catch((error) => error);
    expect(Math.round(retryAfterMs / 600_000)).toBe(6);
  });

  test.each([
    ["an HTML 404", { status: 404, body: "<html>Not found</html>" }],
    ["a redirect", { status: 302, body: "", headers: { location: "/v8/finance/chart/SOUND" } }],
    ["other JSON", { status: 200, body: { finance: {} } }],
    ["an oversized body", { status: 200, body: `{"chart":{"result":null}}${" ".repeat(9e6)}` }],
  ])("%s is UNREADABLE", async (_, answer) => {
    yahoo.answer("BAD", answer);
    expect(await faultOf(ask("BAD"))).toBe("UNREADABLE");
  });
});
