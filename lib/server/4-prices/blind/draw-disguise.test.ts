import { expect, test } from "vitest";
import { MAX_INSTRUMENTS_A_DATASET } from "../datasets/reader/limits";
import { Dice } from "../invented/dice";
import { COMPANIES } from "../invented/invented-companies";
import { drawDayShift, drawDisguise } from "./draw-disguise";

const dice = (seed) => new Dice(Buffer.alloc(32), String(seed));
const stock = (ticker, price = "50", name = ticker) =>
  ({
    ticker,
    name,
    kind: "STOCK",
    currency: "USD",
    price,
    usualVolume: null,
    shown: true,
  }) as const;
const yearAfter = (day, days) => new Date(Date.parse(day) + days * 86_400_000).getUTCFullYear();

test.each([
  ["2008-09-02", "2009-03-09", 2101, 2150],
  ["2120-01-03", "2121-01-03", 2101, 2150],
  ["1962-01-02", "2025-01-02", 2101, 2136],
  ["1871-01-03", "2025-01-02", 2035, 2045],
])("%s to %s is shifted by whole weeks to start in %i to %i", (first, last, from, to) => {
  for (let seed = 0; seed < 200; seed++) {
    const shift = drawDayShift(dice(seed), first, last);
    expect(Math.abs(shift % 7)).toBe(0);
    expect(Math.abs(shift)).toBeGreaterThan(365);
    expect(yearAfter(first, shift)).toBeGreaterThanOrEqual(from);
    expect(yearAfter(first, shift)).toBeLessThanOrEqual(to);
    expect(yearAfter(last, shift)).toBeLessThan(2200);
  }
});

test.each([
  ["first days from January", 0, 1],
  ["first days from February", 1, 1],
  ["last days", 2, 0],
])("monthly bars on %s each keep a calendar month of their own", (_, month, day) => {
  const barsMs = Array.from({ length: 361 }, (_, at) => Date.UTC(1890, month + at, day));
  const [first, last] = [barsMs[0], barsMs[360]].map((ms) =>
    new Date(ms).toISOString().slice(0, 10),
  );
  for (let seed = 0; seed < 20; seed++) {
    const shift = drawDayShift(dice(seed), first, last, "MONTH");
    const shown = barsMs.map((ms) => new Date(ms + shift * 86_400_000));
    expect(shown.map((date) => date.getUTCMonth())).toEqual(barsMs.map((_, at) => at % 12));
  }
});

test("a game of all four centuries cannot be shifted", () => {
  expect(drawDayShift(dice(0), "1800-01-02", "2199-12-30")).toBeNull();
});

test("the largest dataset gets distinct names, even if it holds the invented ones", () => {
  const plain = Array.from({ length: MAX_INSTRUMENTS_A_DATASET }, (_, at) => stock(`T${at}`));
  const real = drawDisguise(dice(1), plain, "USD").masks.map((mask) => stock(mask.ticker));
  const { masks } = drawDisguise(dice(1), real, "USD");
  expect(new Set([...masks, ...real].map(({ ticker }) => ticker)).size).toBe(2 * real.length);
  expect(new Set(masks.map(({ name }) => name)).size).toBe(real.length);
});

test("a generated company never lends its name to another, and the order is not the real one", () => {
  const real = COMPANIES.map(({ ticker, name }) => stock(ticker, "50", name));
  const words = real.map(({ name }) => name.split(" ")[0]);
  const firsts = new Set();
  for (let seed = 0; seed < 50; seed++) {
    const { masks } = drawDisguise(dice(seed), real, "USD");
    expect(masks.filter(({ name }) => words.includes(name.split(" ")[0]))).toEqual([]);
    firsts.add(masks[0].realTicker);
  }
  expect(firsts.size).toBeGreaterThan(12);
});

test.each(["0.000001", "0.37", "63", "650000"])(
  "a price of %s starts as an ordinary one",
  (price) => {
    for (let seed = 0; seed < 50; seed++) {
      const factor = Number(
        drawDisguise(dice(seed), [stock("X", price)], "USD").masks[0].priceFactor,
      );
      expect(factor * Number(price)).toBeGreaterThan(19.99);
      expect(factor * Number(price)).toBeLessThan(200.01);
      expect(Math.abs(factor - 1)).toBeGreaterThan(0.19);
    }
  },
);
