import { expect, test } from "vitest";
import type { DatasetResource } from "@/lib/contract/datasets";
import { currenciesWithoutRate, fractionOf, playableSpan } from "./dataset-coverage";

type Instrument = DatasetResource["instruments"][number];
const YEAR = { firstDate: "2020-01-01", lastDate: "2020-12-31" };

function instrument(details: Partial<Instrument>): Instrument {
  return {
    ticker: "A",
    name: "A",
    kind: "STOCK",
    currency: "USD",
    barCount: 2,
    ...YEAR,
    ...details,
  };
}

test("a game can be played where a stock or fund has prices, whatever an index covers", () => {
  const index = instrument({ kind: "INDEX", firstDate: "1950-01-03" });
  const fund = instrument({ kind: "FUND", firstDate: "2020-06-01", lastDate: "2021-03-01" });
  expect(playableSpan({ instruments: [index], rates: null })).toBeNull();
  expect(playableSpan({ instruments: [index, instrument({}), fund], rates: null })).toEqual({
    firstDate: "2020-01-01",
    lastDate: "2021-03-01",
  });
});

test("one day of prices is no game", () => {
  const instruments = [instrument({ lastDate: YEAR.firstDate })];
  expect(playableSpan({ instruments, rates: null })).toBeNull();
});

test("a foreign stock needs a euro rate for both currencies, and pence count as pounds", () => {
  const instruments = [instrument({}), instrument({ currency: "GBX" })];
  const rates = { ...YEAR, currencies: ["USD"] };
  expect(currenciesWithoutRate({ instruments, rates: null }, "GBP", "2020-06-01")).toEqual(["USD"]);
  expect(currenciesWithoutRate({ instruments, rates }, "EUR", "2020-06-01")).toEqual(["GBP"]);
  expect(currenciesWithoutRate({ instruments, rates }, "CHF", "2020-06-01")).toEqual([
    "USD",
    "GBP",
  ]);
});

test("rates serve the days after their last, but none before their first", () => {
  const dataset = { instruments: [instrument({})], rates: { ...YEAR, currencies: ["USD"] } };
  expect(currenciesWithoutRate(dataset, "EUR", "2021-06-01")).toEqual([]);
  expect(currenciesWithoutRate(dataset, "EUR", "2019-12-31")).toEqual(["USD"]);
});

test("a day's place in a span is in proportion, even in a span of one day", () => {
  expect(fractionOf({ firstDate: "2020-01-01", lastDate: "2020-01-05" }, "2020-01-02")).toBe(0.25);
  expect(fractionOf({ firstDate: "2020-01-01", lastDate: "2020-01-01" }, "2020-01-01")).toBe(0);
});
