import { createHash } from "node:crypto";
import { inspect } from "node:util";
import { afterEach, describe, expect, it, vi } from "vitest";
import { DAY_MS, endOfDay, HOUR_MS } from "@/lib/domain/time/time";
import { workedOut } from "@/test/price-steps";
import { CATALOGUE } from "../catalogue/catalogue";
import { US_LISTINGS } from "../catalogue/us";
import type { Feed } from "../feed/feed";
import { GENERATOR_VERSION, openSimulatedFeed, TICK_MS } from "./simulated-feed";

const CREATED_MS = Date.parse("2026-01-05T10:17:23Z");
const WORLD = { secret: Buffer.alloc(32, 7), createdMs: CREATED_MS, version: 1 };
const NOW_MS = Date.parse("2026-01-10T15:42:31.500Z"); // a Saturday
const TICKERS = [...CATALOGUE.keys()];
const SAMPLE = ["AAPL", "NXT.L", "7203.T", "^FCHI", "GLD"];
const feed = openSimulatedFeed(WORLD, NOW_MS);

/** The feed as a server that has just started would open it. */
async function afterRestart(): Promise<typeof openSimulatedFeed> {
  vi.resetModules();
  return (await import("./simulated-feed")).openSimulatedFeed;
}

const QUESTIONS: ((feed: Feed) => Promise<unknown>)[] = [
  (feed) => feed.daySummaries(SAMPLE),
  (feed) => feed.quotes(SAMPLE),
  (feed) => feed.bars("AAPL", { interval: "DAY", limit: 5000 }),
  (feed) => feed.bars("^GSPC", { interval: "DAY", limit: 3 }),
  (feed) => feed.bars("AAPL", { interval: "MINUTE_1", limit: 1000 }),
  (feed) => feed.bars("^FCHI", { interval: "HOUR", limit: 40 }),
  (feed) => feed.corporateActions(SAMPLE, 0),
  async (feed) => (await feed.priceSteps(SAMPLE, feed.nowMs - HOUR_MS)).map(workedOut),
  async (feed) => (await feed.rates(["GBX", "JPY"]))("GBX", "JPY", feed.nowMs),
];

async function answers(feed: Feed, questions = QUESTIONS): Promise<unknown[]> {
  const all = [];
  for (const ask of questions) all.push(await ask(feed));
  return all;
}

afterEach(() => vi.doUnmock("../catalogue/us"));

describe("quotes", () => {
  it("are fresh on a weekend, with a small spread around the last price", async () => {
    const quotes = await feed.quotes(TICKERS);
    expect(quotes.size).toBe(CATALOGUE.size);
    for (const { ticker, bid, ask, last, timeMs, stale } of quotes.values()) {
      expect({ timeMs, stale }).toEqual({
        timeMs: Date.parse("2026-01-10T15:42:30Z"),
        stale: false,
      });
      for (const price of [bid, ask, last]) expect(price).toMatch(/^\d+(\.\d{1,3})?$/);
      if (CATALOGUE.get(ticker)?.kind === "INDEX") continue;
      expect(0 < +bid && +bid < +last && +last < +ask, ticker).toBe(true);
      expect(+ask / +bid - 1, ticker).toBeLessThan(0.002);
    }
    expect(feed).toMatchObject({ source: "SIMULATED", nowMs: NOW_MS, dayOrderLifeMs: DAY_MS });
  });

  it("start at the catalogue's levels", async () => {
    const summaries = await openSimulatedFeed(WORLD, CREATED_MS).daySummaries(SAMPLE);
    const closes = [...summaries.values()].map(({ previousClose }) => previousClose);
    expect(closes).toEqual(["230.00", "12100", "2850.0", "7850.00", "310.00"]);
  });

  it("change every two seconds and can be asked for again later", async () => {
    const lasts = new Set();
    for (let timeMs = NOW_MS - 60_000; timeMs < NOW_MS; timeMs += TICK_MS) {
      const quote = (await openSimulatedFeed(WORLD, timeMs).quotes(["^N225"])).get("^N225");
      expect(await feed.quoteAt("^N225", timeMs)).toEqual(quote);
      lasts.add(quote?.last);
    }
    expect(lasts.size).toBeGreaterThan(27);
  });

  it("are daily closes before the intraday history, and absent before that", async () => {
    const dayMs = Date.parse("2023-03-14");
    const [bar] = await feed.bars("KO", { interval: "DAY", toMs: dayMs, limit: 1 });
    const close = { last: bar?.close, timeMs: dayMs + DAY_MS - TICK_MS };
    expect(await feed.quoteAt("KO", dayMs + DAY_MS - 1)).toMatchObject(close);
    expect(await feed.quoteAt("KO", dayMs + DAY_MS + 12 * HOUR_MS)).toMatchObject(close);
    expect(await feed.quoteAt("KO", Date.parse("2020-01-01"))).toBeNull();
  });

  it("leave out unknown tickers", async () => {
    const tickers = ["NOPE", "constructor", "USD", "KO", "KO"];
    expect([...(await feed.quotes(tickers)).keys()]).toEqual(["KO"]);
    expect([...(await feed.daySummaries(tickers)).keys()]).toEqual(["KO"]);
    expect(await feed.quoteAt("NOPE", NOW_MS)).toBeNull();
    expect(await feed.bars("NOPE", { interval: "DAY", limit: 5 })).toEqual([]);
    expect(await feed.corporateActions(["NOPE"], 0)).toEqual([]);
  });
});

describe("the clock", () => {
  it("says when the next quote is due", () => {
    const dueMs = Date.parse("2026-01-10T15:42:32Z");
    expect(feed.nextQuoteMs).toBe(dueMs);
    expect(openSimulatedFeed(WORLD, dueMs).nextQuoteMs).toBe(dueMs + 2_000);
  });

  it("closes every day of the year, but not today", async () => {
    const closes = ["2026-01-08", "2026-01-09"].map(endOfDay);
    expect(await feed.dayCloses(endOfDay("2026-01-07"))).toEqual(closes);
    expect(await feed.dayCloses(endOfDay("2026-01-08") - 1)).toEqual(closes);
    expect(await feed.dayCloses(NOW_MS)).toEqual([]);
    expect((await feed.dayCloses(0))[0]).toBe(endOfDay("2021-01-01"));
    expect(feed.barsPerYear(0)).toBe(365);
  });
});

describe("a world", () => {
  it("answers the same after a restart, in any order of questions", async () => {
    const forwards = await answers((await afterRestart())(WORLD, NOW_MS));
    const backwards = await answers((await afterRestart())(WORLD, NOW_MS), QUESTIONS.toReversed());
    expect(backwards.toReversed()).toEqual(forwards);
  });

  it("shows nothing of a later time that another request has already seen", async () => {
    const innocent = await answers((await afterRestart())(WORLD, NOW_MS));
    const open = await afterRestart();
    for (const aheadMs of [200 * DAY_MS, DAY_MS, HOUR_MS, 10_000]) {
      await answers(open(WORLD, NOW_MS + aheadMs));
    }
    expect(await answers(open(WORLD, NOW_MS))).toEqual(innocent);
  });

  it("answers a question about the future with the present", async () => {
    const laterMs = NOW_MS + HOUR_MS;
    expect(await feed.quoteAt("KO", laterMs)).toEqual(await feed.quoteAt("KO", NOW_MS));
    const rate = await feed.rates(["EUR", "USD"]);
    expect(rate("EUR", "USD", laterMs)).toEqual(rate("EUR", "USD", NOW_MS));
    expect(
      await feed.bars("KO", { interval: "MINUTE_1", fromMs: NOW_MS, toMs: laterMs, limit: 99 }),
    ).toEqual([]);
    expect(await feed.priceSteps(["KO"], laterMs)).toEqual([]);
    expect(await feed.corporateActions(TICKERS, NOW_MS)).toEqual([]);
  });

  it("keeps its past when a stock is added", async () => {
    const newcomer = ["NEW", "Newcomer", "TECHNOLOGY", 50, 1, 30];
    vi.doMock("../catalogue/us", () => ({
      US_LISTINGS: US_LISTINGS.map((listing, at) =>
        at === 0 ? { ...listing, stocks: [newcomer, ...listing.stocks] } : listing,
      ),
    }));
    const grown = (await afterRestart())(WORLD, NOW_MS);
    expect((await grown.quotes(["NEW"])).size).toBe(1);
    expect(await answers(grown)).toEqual(await answers(feed));
  });

  it("differs from one whose secret differs in one bit", async () => {
    const secret = Buffer.concat([WORLD.secret.subarray(0, 31), Buffer.of(6)]);
    const theirs = await answers(openSimulatedFeed({ ...WORLD, secret }, NOW_MS));
    (await answers(feed)).forEach((ours, at) => expect(theirs[at]).not.toEqual(ours));
  });

  it("does not show its secret when its feed is logged", () => {
    expect(inspect(feed, { depth: null, showHidden: true })).not.toMatch(/07 07 07|secret/);
  });

  it("is refused with an unknown version or an impossible clock", () => {
    const version = GENERATOR_VERSION + 1;
    expect(() => openSimulatedFeed({ ...WORLD, version }, NOW_MS)).toThrow(/version 2/);
    expect(() => openSimulatedFeed(WORLD, CREATED_MS - 40 * DAY_MS)).toThrow(/clock/);
    expect(() => openSimulatedFeed(WORLD, NaN)).toThrow(/clock/);
  });
});

// These pin what installs have already seen. If one fails, the change needs a new version.
describe("version 1", () => {
  const digest = (value: unknown) =>
    createHash("sha256")
      .update(JSON.stringify(value, (_, part) => (part instanceof Map ? [...part] : part)))
      .digest("hex")
      .slice(0, 16);

  it("keeps its bars, steps and actions", async () => {
    expect(await feed.quoteAt("AAPL", CREATED_MS)).toMatchInlineSnapshot(`
      {
        "ask": "233.87",
        "bid": "233.83",
        "last": "233.85",
        "stale": false,
        "ticker": "AAPL",
        "timeMs": 1767608242000,
      }
    `);
    expect(digest(await answers(feed))).toMatchInlineSnapshot(`"5117d897bda9757a"`);
  });

  it("keeps every instrument's prices and actions, a year on too", async () => {
    // A stock that is added later belongs to no index, so it is left out here.
    const tickers = [...CATALOGUE.values()]
      .filter(({ kind, indexIds }) => kind !== "STOCK" || indexIds.length > 0)
      .map(({ id }) => id);
    const later = openSimulatedFeed(WORLD, Date.parse("2027-01-01T12:00:00Z"));
    const past = [
      await feed.daySummaries(tickers),
      await later.quotes(tickers),
      await later.corporateActions(tickers, 0),
    ];
    expect(digest(past)).toMatchInlineSnapshot(`"20607005d966d603"`);
  });

  it("keeps its splits, forty years on", async () => {
    const later = openSimulatedFeed(WORLD, Date.parse("2066-01-01"));
    expect(
      digest(await later.corporateActions(["TSLA", "SOL.JO", "INTC", "SHOP.TO"], 0)),
    ).toMatchInlineSnapshot(`"20ea9927772449e9"`);
  });

  it("keeps every exchange rate", async () => {
    const codes = "EUR GBP JPY CHF CAD AUD INR SGD CNY HKD BRL MXN KRW ZAR SAR".split(" ");
    const rate = await feed.rates(codes);
    expect(digest(codes.map((code) => rate("USD", code, NOW_MS)))).toMatchInlineSnapshot(
      `"74a85b5e4622afa6"`,
    );
  });
});
