import { expect, test } from "vitest";
import { seededRandom } from "../chance/seeded-random";
import { SAVINGS, withShare } from "./mix";

const STARTERS = ["A", "B", "C"];

test.each([
  ["takes from savings first", { savings: 50, A: 50 }, "B", 30, { savings: 20, A: 50, B: 30 }],
  [
    "then from the others in proportion",
    { savings: 10, A: 60, B: 30 },
    "C",
    40,
    { savings: 0, A: 40, B: 20, C: 40 },
  ],
  ["gives back to savings", { savings: 0, A: 60, B: 40 }, "A", 25, { savings: 35, A: 25, B: 40 }],
  [
    "scales all to savings",
    { savings: 0, A: 60, B: 40 },
    SAVINGS,
    50,
    { savings: 50, A: 30, B: 20 },
  ],
  ["starts evenly", { savings: 100 }, SAVINGS, 65, { savings: 65, A: 15, B: 10, C: 10 }],
  [
    "keeps a program's finer plan",
    { savings: 33.34, A: 33.33, B: 33.33 },
    "C",
    10,
    { savings: 23.34, A: 33.33, B: 33.33, C: 10 },
  ],
  ["stops at 100", { savings: 0, A: 100 }, "A", 105, { savings: 0, A: 100 }],
])("a slider %s", (_, mix, key, percent, expected) => {
  expect(withShare(mix, key, percent, STARTERS)).toEqual(expected);
});

test("with nothing to buy, all stays in savings", () => {
  expect(withShare({ savings: 100 }, SAVINGS, 40, [])).toEqual({ savings: 100 });
});

test.each([
  [{ savings: 100 }, 500],
  [{ savings: 0.01, A: 33.33, D: 66.66 }, 1],
])("any moves from %j add up to 100, and leave the slider where it was put", (first, unit) => {
  const random = seededRandom("sliders");
  let mix = first;
  for (let move = 0; move < 2_000; move++) {
    const key = [SAVINGS, ...STARTERS, "D"][Math.floor(random() * 5)];
    const percent = 5 * Math.floor(random() * 21);
    mix = withShare(move % 10 === 0 ? first : mix, key, percent, STARTERS);
    const parts = Object.values(mix).map((part) => Math.round(part * 100));
    expect(parts.reduce((sum, part) => sum + part)).toBe(10_000);
    expect(parts.every((part) => part >= 0 && part % unit === 0)).toBe(true);
    expect(mix[key]).toBe(percent);
  }
});
