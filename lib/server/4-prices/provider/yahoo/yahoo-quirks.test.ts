import { afterAll, beforeAll, expect, test } from "vitest";
import { crossRate } from "@/lib/domain/prices/cross-rate";
import { HOUR_MS, MINUTE_MS } from "@/lib/domain/time/time";
import { startYahooStandIn } from "@/test/yahoo-stand-in";
import { yahooProvider } from "./yahoo-provider";

let yahoo;
beforeAll(async () => (yahoo = await startYahooStandIn()));
afterAll(() => yahoo.stop());

const at = (day) => Date.parse(`2020-01-${day}T15:00Z`);
const ask = (ticker, interval = "DAY") =>
  yahooProvider(yahoo.url).series({ ticker, interval, fromMs: 0 });

test.each([
  ["restated", false, "07"],
  ["never restated", true, "07"],
  ["never restated, and listed a day late", true, "08"],
])("prices that were %s come out as those of their day", async (name, unrestated, listedOn) => {
  const ticker = `S${name.length}`;
  yahoo.list(ticker, { unrestated });
  for (const [day, price] of [
    ["03", 100],
    ["06", 102],
    ["07", 25],
    ["08", 26],
  ])
    yahoo.trade(ticker, at(day), price);
  yahoo.split(ticker, at(listedOn), 4, 1);
  yahoo.dividend(ticker, at("06"), 1);
  const { bars, splits, dividends } = await ask(ticker);
  expect(bars.map(({ close }) => close)).toEqual(["100", "102", "25", "26"]);
  expect([splits.length, dividends[0].perShare]).toEqual([1, "1"]);
});

test("a dividend keeps a currency of its own, and a fils is a thousandth of a dinar", async () => {
  yahoo.list("NBK.KW", { currency: "KWF" });
  yahoo.trade("NBK.KW", at("06"), 900);
  yahoo.dividend("NBK.KW", at("03"), 10, "KWF");
  yahoo.dividend("NBK.KW", at("06"), 0.01, "KWD");
  const { currency, dividends } = await ask("NBK.KW");
  expect(dividends.map((dividend) => dividend.currency)).toEqual([undefined, "KWD"]);
  expect(crossRate(currency, "KWD", 0, () => undefined).rate).toBe("0.001");
});

test("half hours that arrive as hours are made from quarter hours", async () => {
  yahoo.list("HOURLY", { sends: { "30m": "1h" } });
  for (let quarter = 0; quarter < 20; quarter++)
    yahoo.trade("HOURLY", at("06") + quarter * 15 * MINUTE_MS, 10 + quarter);
  const { bars } = await ask("HOURLY", "MINUTE_30");
  expect(bars.map(({ startMs }) => (startMs - at("06")) / HOUR_MS)).toEqual([
    0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5,
  ]);
  expect(bars[1]).toMatchObject({ open: "12", close: "13" });
});

test("bars that are labelled with another length are refused", async () => {
  const meta = {
    currency: "USD",
    exchangeTimezoneName: "UTC",
    regularMarketPrice: 5,
    regularMarketTime: 1,
  };
  const answer = (dataGranularity) =>
    yahoo.answer("LONG", {
      status: 200,
      body: { chart: { result: [{ meta: { ...meta, dataGranularity } }] } },
    });
  answer("1d");
  expect((await ask("LONG")).latest.price).toBe("5");
  answer("1mo");
  await expect(ask("LONG")).rejects.toMatchObject({ fault: "NO_PRICES" });
});
