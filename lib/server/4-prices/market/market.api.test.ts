import { describe, expect, test } from "vitest";
import { indexSchema, quoteSchema, stockSchema } from "@/lib/contract/market";
import { streamEventSchemas } from "@/lib/contract/stream";
import { openStream } from "@/test/event-stream";
import { succeeded, visitor } from "@/test/player";

const anyone = visitor();
const read = async (path) => succeeded(await anyone.get(path));
const idsOf = async (path) => (await read(path)).content.map(({ id }) => id);
const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);

test("a visitor sees the whole catalogue, marked as simulated", async () => {
  const count = async (path) => (await read(path)).page.totalElements;
  expect(await count("/markets")).toBe(5);
  expect(await count("/exchanges")).toBeGreaterThanOrEqual(12);
  expect(await count("/indices")).toBeGreaterThanOrEqual(12);
  expect(await count("/products/stocks?kind=STOCK")).toBeGreaterThanOrEqual(200);
  expect(await count("/products/stocks?kind=FUND")).toBeGreaterThanOrEqual(10);
  expect(indexSchema.strict().parse(await read("/indices/^gspc")).source).toBe("SIMULATED");
  expect(stockSchema.strict().parse(await read("/products/stocks/7203.T")).currency).toBe("JPY");
});

test("every link of a stock, an index and an exchange leads somewhere", async () => {
  const stock = await read("/products/stocks/NXT.L");
  for (const { links } of [
    stock,
    await read("/indices/^FTSE"),
    await read(`/exchanges/${stock.exchangeId}`),
  ]) {
    for (const { href } of links) expect((await anyone.get(href)).status, href).toBe(200);
  }
});

test("an index is no stock, and lives in one market", async () => {
  for (const path of [
    "/products/stocks/^GSPC",
    "/indices/AAPL",
    "/indices/US/^GDAXI/histo",
    "/products/stocks/NOPE/quote",
  ]) {
    expect((await anyone.get(path)).body.i18nKey, path).toBe("error.api.instrument.not.found");
  }
});

describe("the screener", () => {
  test("searches tickers and names, ignoring accents, with a whole ticker first", async () => {
    expect(await idsOf("/products/stocks?q=NESTLE")).toEqual(["NESN.SW"]);
    expect(await idsOf("/products/stocks?q=coca cola")).toContain("KO");
    expect((await idsOf("/products/stocks?q=c"))[0]).toBe("C");
  });

  test("combines filters", async () => {
    const { content } = await read(
      "/products/stocks?market=europe&industry=TECHNOLOGY&index=^GDAXI",
    );
    expect(content.map(({ id }) => id)).toContain("SAP.DE");
    for (const stock of content)
      expect(stock).toMatchObject({
        marketId: "EUROPE",
        industryId: "TECHNOLOGY",
        currency: "EUR",
      });
  });

  test.each([
    ["dailyLatestValue", "&market=US"],
    ["dailyLatestChange", "&market=US"],
    ["dailyLatestChangePercent", ""],
  ])("sorts by %s, which within one currency is by the figure", async (field, filter) => {
    const { content } = await read(`/products/stocks?size=200&sort=${field},desc${filter}`);
    const values = content.map((stock) => Number(stock[field]));
    expect(values).toEqual(values.toSorted((a, b) => b - a));
  });
});

describe("history", () => {
  test("is the latest 200 half-hours unless asked otherwise", async () => {
    const { interval, content } = await read("/indices/EUROPE/^GDAXI/histo.json");
    expect([interval, content.length]).toEqual(["MINUTE_30", 200]);
    expect(Date.parse(content[1].date) - Date.parse(content[0].date)).toBe(1_800_000);
    for (const i of ["MINUTE_1", "MINUTE_5", "HOUR", "DAY", "WEEK"]) {
      expect((await read(`/products/stocks/AAPL/histo?i=${i}`)).content, i).toHaveLength(200);
    }
  });

  test("takes whole days, and gives at most 5,000 bars", async () => {
    const days = await read(`/products/stocks/KO/histo?i=DAY&fd=${daysAgo(5)}&td=${daysAgo(3)}`);
    expect(days.content.map(({ date }) => date)).toEqual([daysAgo(5), daysAgo(4), daysAgo(3)]);
    expect(
      (await read(`/products/stocks/KO/histo?i=MINUTE_1&fd=${daysAgo(6)}`)).content,
    ).toHaveLength(5_000);
    expect((await read("/products/stocks/KO/histo?i=DAY&fd=2199-01-01")).content).toEqual([]);
  });

  test("shows no cliff at a split", async () => {
    let splitCount = 0;
    for (const id of await idsOf("/products/stocks?size=60&market=US")) {
      const { content, splits } = await read(
        `/products/stocks/${id}/histo?i=DAY&fd=${daysAgo(1800)}`,
      );
      for (const split of splits) {
        const day = content.findIndex(({ date }) => split.date.startsWith(date));
        expect(Math.abs(Math.log(content[day].open / content[day - 1].close)), id).toBeLessThan(
          0.3,
        );
        splitCount++;
      }
      if (splitCount >= 2) return;
    }
    expect(splitCount).toBeGreaterThan(0);
  });

  test.each(["i=SECOND", "fd=2020-02-30", "fd=0000-01-01", "fd=2020-02-02&td=2020-02-01"])(
    "refuses %s",
    async (query) => {
      expect((await anyone.get(`/products/stocks/KO/histo?${query}`)).status).toBe(400);
    },
  );
});

test("a quote has a spread and an opaque id", async () => {
  const quote = quoteSchema.strict().parse(await read("/products/stocks/NXT.L/quote"));
  expect(quote).toMatchObject({
    ticker: "NXT.L",
    currency: "GBX",
    source: "SIMULATED",
    stale: false,
  });
  expect(quote.id).toHaveLength(24);
  expect(Number(quote.bid)).toBeLessThan(Number(quote.ask));
});

test("exchange rates know pence, and refuse what they do not know", async () => {
  expect(await read("/currency-exchanges/eurusd")).toMatchObject({
    id: "EURUSD",
    source: "SIMULATED",
  });
  expect((await read("/currency-exchanges/GBpGBP")).rate).toBe("0.01");
  expect((await anyone.get("/currency-exchanges/EURXYZ")).status).toBe(404);
  expect((await anyone.get("/currency-exchanges/EUR")).status).toBe(400);
});

test("the stream sends each new quote, and leaves out unknown tickers", async () => {
  const stream = await openStream(anyone, "tickers=nope,aapl");
  expect(stream.response.headers.get("content-type")).toContain("text/event-stream");
  const [first, second] = [await stream.next("quote"), await stream.next("quote")];
  stream.close();
  expect(streamEventSchemas.quote.strict().parse(first).ticker).toBe("AAPL");
  expect(Date.parse(second.date)).toBeGreaterThan(Date.parse(first.date));
});
